package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.matching.Occurrence;
import io.answerwatcher.extraction.words.Entry;
import io.answerwatcher.extraction.words.Gap;
import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Letters;
import io.answerwatcher.extraction.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds where a name ends, and judges how much a phrase looks like one. */
record Names(Scene scene) {
    private static final int LONGEST = 24;

    /** A phrase that opens with one of these introduces something, or gives advice. */
    private static final Set<String> OPENERS = Grammar.words("""
            best top most other others more also another why what what's how where which who here here's there it i
            i'd we you they overall honorable honourable runner-up runners-up winner shortest summary conclusion
            recommended recommendation recommendations cheapest easiest already avoid don't is are yes note tip
            comparison compared however example examples alternatively regarding pros cons benefits advantages disadvantages
            drawbacks limitations strengths weaknesses overview using choosing understanding""");

    /** These do so only when more words follow: alone, each may be a name. */
    private static final Set<String> WEAK_OPENERS = Grammar.words(
            "key option category step tier phase stage short bottom final need want look check start go do");

    /** A phrase that closes with one of these is about a name, or about the people who use it. */
    static final Set<String> CLOSERS = Grammar.words("""
            users user owners customers fans lovers shops alternative alternatives competitors integration integrations
            compatibility compatible ecosystem features pricing comparison pick picks choice choices option options
            pros cons benefits recommendation recommendations considerations mentions examples""");

    static final Set<String> KINDS = Grammar.words("""
            tools tool platforms apps applications software solutions services systems providers products brands models
            devices suites programs libraries frameworks managers assistants vendors companies management""");

    private static final Pattern SIGNED = Pattern.compile("[®™℠\\d]");
    private static final Pattern ONE_WORD = Pattern.compile("[a-z]{3,}");
    private static final Set<String> MODIFYING =
            Grammar.words("based native owned powered like style backed only compatible friendly");
    private static final Set<String> LINKING = Grammar.words("of by the de");

    Likeness judge(List<Word> phrase) {
        List<Word> core = core(phrase);
        if (core.isEmpty()) {
            return Likeness.ROLE;
        }
        Word first = core.getFirst();
        Word last = core.getLast();
        Occurrence opening = scene.watched(first);
        if (KINDS.contains(last.lower())
                && opening == null
                && word(first) != Likeness.NAME
                && !Grammar.isSmall(first.lower())
                && hasExamples(phrase)) {
            return Likeness.LIKELY;
        }
        boolean introduces = OPENERS.contains(first.lower())
                || (core.size() > 1 && WEAK_OPENERS.contains(first.lower()))
                || Grammar.isSmall(first.lower())
                || Grammar.ADVISING.contains(first.lower());
        if ((introduces && opening == null)
                || (CLOSERS.contains(last.lower()) && scene.watched(last) == null)
                || core.stream().anyMatch(word -> word.is("vs") || word.is("versus"))) {
            return Likeness.ROLE;
        }
        Likeness likeness = strongestWord(core);
        if (likeness == Likeness.WATCHED) {
            return likeness;
        }
        if (opening != null && opening.end() >= last.end()) {
            return first.capitalised() ? Likeness.NAME : Likeness.LIKELY;
        }
        boolean signed = SIGNED.matcher(scene.visible().text())
                .region(first.start(), last.end())
                .find();
        if (opening == null && isClause(core, likeness == Likeness.NAME || signed)) {
            return Likeness.ROLE;
        }
        if (KINDS.contains(last.lower()) || describes(core)) {
            boolean opensWithName =
                    word(first) == Likeness.NAME && !scene.question().has(first);
            return opensWithName && !KINDS.contains(last.lower())
                    ? Likeness.NAME
                    : opensWithName || opening != null ? Likeness.LIKELY : Likeness.GENERIC;
        }
        boolean plural = last.entry().canBe(Entry.Part.PLURAL) && !last.entry().canBe(Entry.Part.NOUN);
        if (likeness == Likeness.NAME && core.size() > 1 && plural && !signed) {
            return Likeness.LIKELY;
        }
        boolean modelNumber = first.capitalised()
                && !first.entry().common()
                && core.size() > 1
                && core.get(1).numeric();
        return modelNumber ? likeness.or(Likeness.LIKELY) : likeness;
    }

    /** The end of the name that starts at {@code from}, with what follows it in brackets; {@code from} if none does. */
    int endOfRun(List<Word> words, int from) {
        Word first = words.get(from);
        boolean small = Grammar.isSmall(first.lower())
                || OPENERS.contains(first.lower())
                || WEAK_OPENERS.contains(first.lower());
        if (scene.watched(first) == null && (small || first.unspaced() || (first.allLower() && !scene.marked(first)))) {
            return from;
        }
        int end = from + 1;
        while (end < words.size() && end - from < LONGEST * 2 && continues(words, end)) {
            end++;
        }
        return end;
    }

    private boolean continues(List<Word> words, int at) {
        Word word = words.get(at);
        Word before = words.get(at - 1);
        Occurrence watched = scene.watched(word);
        if (word.bracketed() || (watched != null && watched.start() < word.start() - 1)) {
            return true;
        }
        if (word.gap() == Gap.SLASH || word.gap() == Gap.AMPERSAND) {
            return !word.allLower() || watched != null;
        }
        if (word.gap() != Gap.SPACE || before.bracketed() || word.is("i") || word.unspaced()) {
            return false;
        }
        boolean links = LINKING.contains(word.lower())
                && at + 1 < words.size()
                && words.get(at + 1).capitalised();
        boolean coined = scene.english()
                && word.allLower()
                && !word.entry().known()
                && ONE_WORD.matcher(word.lower()).matches();
        return links || ((coined || !word.allLower()) && (scene.marked(word) || !scene.marked(before)));
    }

    /** The strongest sign of a name before any "for" or "with". A word of the prompt is the topic, and no sign. */
    private Likeness strongestWord(List<Word> core) {
        Likeness likeness = Likeness.PLAIN;
        for (int i = 0; i < core.size(); i++) {
            Word word = core.get(i);
            Occurrence watched = scene.watched(word);
            if (watched != null && watched.sure() && !isModifier(word, watched)) {
                return Likeness.WATCHED;
            }
            if (watched == null && isOrdinary(word)) {
                break;
            }
            if (watched == null && i > 0 && Grammar.PREPOSITIONS.contains(word.lower()) && !word.is("of")) {
                break;
            }
            Likeness own = watched != null && i == 0 ? word(word).or(Likeness.LIKELY) : word(word);
            if (scene.question().has(word) && own.atLeast(Likeness.LIKELY)) {
                own = core.size() == 1 ? Likeness.LIKELY : Likeness.PLAIN;
            }
            likeness = likeness.or(own);
        }
        return likeness;
    }

    /** As in "Mail tools (e.g., X, Y)". */
    private boolean hasExamples(List<Word> phrase) {
        List<Word> bracketed = phrase.stream().filter(Word::bracketed).toList();
        return bracketed.stream().noneMatch(this::isOrdinary)
                && bracketed.stream().anyMatch(word -> scene.watched(word) != null || word(word) == Likeness.NAME);
    }

    private Likeness word(Word word) {
        return Coinage.of(word, scene);
    }

    /** As in "Acme-based". */
    static boolean isModifier(Word word, Occurrence watched) {
        int rest = watched.end() - word.start();
        return watched.end() + 1 < word.end()
                && Letters.fold(word.text().charAt(rest)) == '-'
                && MODIFYING.contains(word.text().substring(rest + 1));
    }

    private static boolean isJoiner(Word word) {
        return word.is("and") || word.is("or") || LINKING.contains(word.lower());
    }

    /** A statement or a piece of advice: "Supports all devices", "Enable Backups Early". */
    private static boolean isClause(List<Word> core, boolean coined) {
        Entry first = core.getFirst().entry();
        boolean states = core.size() > 1 && !core.get(1).capitalised() && Grammar.isPredicateForm(core.getFirst());
        boolean advises = core.size() > 2 && !first.rare() && first.parts().equals(Set.of(Entry.Part.VERB)) && !coined;
        return states || advises || core.stream().anyMatch(word -> word.text().equals("is"));
    }

    /** Whether it has ordinary words in lower case, as no name has. */
    private boolean describes(List<Word> core) {
        return core.stream().anyMatch(word -> !Grammar.isSmall(word.lower()) && isOrdinary(word));
    }

    /** In a language that the dictionary lacks, every word in lower case is taken to be ordinary. */
    private boolean isOrdinary(Word word) {
        return word.allLower()
                && !word.unspaced()
                && !isJoiner(word)
                && (word.entry().known() || !word.latin() || !scene.english());
    }

    /** Without brackets and opening qualifiers. */
    private List<Word> core(List<Word> phrase) {
        List<Word> core = new ArrayList<>();
        for (Word word : phrase) {
            boolean qualifier =
                    core.isEmpty() && Grammar.QUALIFIERS.contains(word.lower()) && scene.watched(word) == null;
            if (!word.bracketed() && !qualifier && core.size() < LONGEST) {
                core.add(word);
            }
        }
        return core;
    }
}
