package io.answerwatcher.extraction.options;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import io.answerwatcher.extraction.words.Entry;
import io.answerwatcher.extraction.words.Lexicon;
import io.answerwatcher.extraction.words.Word;
import java.util.List;
import java.util.regex.Pattern;

/** Judges a single word by its shape and by the dictionary: names are coined, criteria are not. */
final class Coinage {
    private static final List<String> PREFIXES =
            List.of("micro", "multi", "auto", "non", "anti", "pre", "re", "un", "co", "e");
    private static final Pattern DERIVED = Pattern.compile(".{3,}(?:bility|[sz]ations?|ness|ing|able|ized|less)");

    /** Technical terms that have the shape of a name: "APIs", "SaaS", "B2B", "4K", "10-inch". */
    private static final Pattern TERM =
            Pattern.compile("[A-Z]{2,}s|[A-Z][a-z]{1,2}[A-Z]|[A-Z]2[A-Z]|\\d[\\d.]*(?:[A-Za-z]{0,2}|-.*)|[A-Z]{2,3}"
                    + "|(?i:wi-?fi.*|e\\.g|i\\.e|u\\.s|.*['’](?:ll|re|ve|d|m|t))");

    private static final Pattern SHAPED =
            Pattern.compile("\\p{Ll}\\p{Lu}|\\p{Lu}{2}\\p{Ll}{2}|\\p{L}\\d|\\d\\p{L}|\\.\\p{L}{2}");

    private static final Pattern GLUED = Pattern.compile("[a-z]{3,}[A-Z][a-z]+|.*\\.[A-Z][a-z]{3}.*");

    private static final Splitter PARTS = Splitter.on(CharMatcher.anyOf("-_&·"));

    private Coinage() {}

    static Likeness of(Word word, Scene scene) {
        String text = scene.visible().text();
        if (word.end() < text.length() && "®™℠".indexOf(text.charAt(word.end())) >= 0) {
            return Likeness.NAME;
        }
        Entry entry = word.entry();
        if (entry.known() && !entry.rare() && !hasInnerCapital(word.text())) {
            return Likeness.PLAIN;
        }
        if (word.unspaced() || TERM.matcher(word.text()).matches()) {
            return Likeness.PLAIN;
        }
        if (SHAPED.matcher(word.text()).find()) {
            // In a glued text, "moreHelp" is two lines.
            return scene.glued() && GLUED.matcher(word.text()).matches() ? Likeness.PLAIN : Likeness.NAME;
        }
        if (!scene.english() || !word.latin()) {
            return Likeness.PLAIN;
        }
        if (entry.known() && word.lower().indexOf('-') < 0) {
            return word.capitalised() && !DERIVED.matcher(word.lower()).matches() ? Likeness.LIKELY : Likeness.PLAIN;
        }
        Likeness likeness = Likeness.PLAIN;
        for (String part : PARTS.split(word.lower())) {
            likeness = likeness.or(ofUnknown(part, word));
        }
        return likeness;
    }

    private static Likeness ofUnknown(String part, Word word) {
        if (part.length() < 3 || Lexicon.find(part).known() || isDerived(part)) {
            return Likeness.PLAIN;
        }
        if (Lexicon.find(word.text()).canBe(Entry.Part.ADJECTIVE)) {
            return Likeness.PLAIN;
        }
        boolean acronym =
                word.text().length() > 1 && Character.isUpperCase(word.text().charAt(1));
        if (acronym) {
            return part.length() > 3 ? Likeness.LIKELY : Likeness.PLAIN;
        }
        return word.capitalised() ? Likeness.NAME : Likeness.LIKELY;
    }

    private static boolean isDerived(String part) {
        for (String prefix : PREFIXES) {
            if (part.startsWith(prefix)
                    && part.length() > prefix.length() + 5
                    && Lexicon.find(part.substring(prefix.length())).known()) {
                return true;
            }
        }
        return part.length() > 8 && DERIVED.matcher(part).matches();
    }

    private static boolean hasInnerCapital(String word) {
        for (int i = 1; i < word.length(); i++) {
            if (Character.isUpperCase(word.charAt(i)) && Character.isLowerCase(word.charAt(i - 1))) {
                return true;
            }
        }
        return false;
    }
}
