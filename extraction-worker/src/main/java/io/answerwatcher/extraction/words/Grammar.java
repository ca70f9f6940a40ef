package io.answerwatcher.extraction.words;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** The small words that several stages go by. */
public final class Grammar {

    public static final Set<String> PREPOSITIONS = words("""
            for with without on in at to from via through using under over about into within of than after before
            against across between unlike""");

    /** Determiners, conjunctions and prepositions. */
    private static final Set<String> SMALL = words("""
            a an the this that these those your my our their its any some each every all both no
            and or but if when while whereas unless because vs versus
            """ + String.join(" ", PREPOSITIONS));

    /** Verbs that put a name forward. */
    public static final Set<String> ADVISING =
            words("try recommend suggest choose pick consider use get buy prefer install select");

    /** Words that may stand before a name without becoming part of it. */
    public static final Set<String> QUALIFIERS = words("the a an new older used refurbished refurb official");

    /** Words that tell one model of a product from another. */
    public static final Set<String> VARIANTS = words("pro plus max mini ultra lite air slim se xl ii iii iv one go");

    /** What follows a name that is the subject. It lists the verbs that the dictionary also has as plural nouns. */
    private static final Set<String> PREDICATES = words("""
            is are was were has have had does can could may might will would should also still often generally
            typically usually consistently currently offers features works supports uses helps combines suits fits
            lets makes focuses costs remains stands wins shines gives takes comes leads tops gets adds starts covers
            handles keeps runs ranks beats lacks charges targets balances boasts come offer provide stand remain""");

    private Grammar() {}

    /** A hash set, which refuses a word several times faster than {@link Set#of} does. */
    public static Set<String> words(String spaced) {
        return Collections.unmodifiableSet(new HashSet<>(
                Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(spaced)));
    }

    public static boolean isSmall(String word) {
        return SMALL.contains(word);
    }

    public static boolean isPredicate(Word word) {
        return !word.capitalised() && isPredicateForm(word);
    }

    public static boolean isPredicateForm(Word word) {
        return PREDICATES.contains(word.lower())
                || (word.entry().canBe(Entry.Part.THIRD_PERSON) && !word.entry().canBe(Entry.Part.PLURAL));
    }
}
