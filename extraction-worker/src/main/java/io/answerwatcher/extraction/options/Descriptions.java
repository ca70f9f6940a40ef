package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.layout.Block;
import io.answerwatcher.extraction.words.Grammar;
import io.answerwatcher.extraction.words.Word;
import java.util.List;
import java.util.Set;

/** Weighs a label by the text that follows it. */
final class Descriptions {
    /** How the description of a product begins, and that of a criterion seldom does. */
    private static final Set<String> DEFINING =
            Grammar.words("a an another known praised popular best great ideal excellent offers");

    private Descriptions() {}

    static Likeness weigh(Likeness likeness, Label label, Block block, Scene scene) {
        if (!scene.english()) {
            return likeness;
        }
        List<Word> rest = label.line().subList(label.length(), label.line().size());
        Word first = label.line().getFirst();
        if (isSubjectOf(rest, first, label.length()) && !scene.question().has(first)) {
            return Likeness.NAME;
        }
        if (first.capitalised() && rest.stream().anyMatch(word -> word.allLower() && word.is(first.lower()))) {
            Likeness lowered = scene.watched(first) == null ? Likeness.PLAIN : Likeness.LIKELY;
            return label.length() == 1 ? lowered : likeness;
        }
        boolean defined = label.closed()
                && !rest.isEmpty()
                && DEFINING.contains(rest.getFirst().lower());
        boolean echoed = label.words().stream()
                .anyMatch(own -> rest.stream().anyMatch(word -> word.allLower() && word.is(own.lower())));
        long aspects = block.children().stream()
                .filter(child -> scene.hasRecurringLabel(child.line()))
                .count();
        return (defined && !echoed) || (aspects > 1 && label.length() <= 3) ? likeness.or(Likeness.LIKELY) : likeness;
    }

    /** Whether the label is one thing, and the subject of what follows: "Gold Saver Card: Pays 3%". */
    static boolean saysWhatItDoes(Member member) {
        Label label = member.label();
        if (label.length() == label.line().size()
                || !label.closed()
                || member.isPlural()
                || member.name().stream().filter(word -> !word.bracketed()).count() < 3
                || member.name().getFirst().lower().endsWith("ed")) {
            return false;
        }
        Word next = label.line().get(label.length());
        return member.likeness().atLeast(Likeness.PLAIN)
                && ((Grammar.isPredicateForm(next) && next.lower().endsWith("s")) || next.is("this"));
    }

    /** As in "Lantern: For small teams, Lantern is...". */
    private static boolean isSubjectOf(List<Word> rest, Word first, int length) {
        for (int i = 0; i + length < rest.size(); i++) {
            Word word = rest.get(i);
            if (word.capitalised()
                    && word.is(first.lower())
                    && !word.gap().breaks()
                    && Grammar.isPredicate(rest.get(i + length))) {
                return true;
            }
        }
        return false;
    }
}
