package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.matching.Occurrence;
import io.answerwatcher.extraction.words.Gap;
import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The watched brands in an option's name.
 *
 * @param leading those that it is named for: both of "A / B", but only A of "A for B"
 * @param bracketed its maker, other name or examples: B of "A (by B)", but not of "A (works with B)"
 */
record Heads(List<Occurrence> leading, List<Occurrence> bracketed) {
    private static final Set<String> NAMING =
            Grammar.words("or and by from e.g eg like such as aka also now formerly previously including etc");

    static Heads of(List<Word> name, Scene scene) {
        List<Occurrence> leading = new ArrayList<>();
        List<Occurrence> bracketed = new ArrayList<>();
        boolean opensPart = true;
        boolean attached = false;
        for (int i = 0; i < name.size(); i++) {
            Word word = name.get(i);
            Occurrence watched = scene.watched(word);
            if (word.bracketed()) {
                if (word.gap() == Gap.BRACKET) {
                    bracketed.addAll(inBrackets(name, i, scene));
                }
                continue;
            }
            opensPart |= word.gap().enumerates();
            if (watched != null && !attached && (watched.sure() || opensPart) && !Names.isModifier(word, watched)) {
                leading.add(watched);
            }
            attached |= watched == null
                    && Grammar.PREPOSITIONS.contains(word.lower())
                    && !word.is("of")
                    && !word.is("from");
            opensPart = word.is("or") || word.is("and") || (opensPart && Grammar.QUALIFIERS.contains(word.lower()));
        }
        return new Heads(leading, bracketed);
    }

    private static List<Occurrence> inBrackets(List<Word> name, int from, Scene scene) {
        List<Occurrence> found = new ArrayList<>();
        for (int i = from; i < name.size() && name.get(i).bracketed(); i++) {
            Word word = name.get(i);
            Occurrence watched = scene.watched(word);
            if (watched != null) {
                found.add(watched);
            } else if (!NAMING.contains(word.lower())
                    && (word.allLower() || Grammar.isSmall(word.lower()) || word.is("users"))) {
                return List.of();
            }
        }
        return found.stream().filter(Occurrence::sure).toList();
    }
}
