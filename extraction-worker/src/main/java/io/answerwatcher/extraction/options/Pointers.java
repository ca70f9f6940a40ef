package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.layout.Kind;
import io.answerwatcher.extraction.words.Gap;
import io.answerwatcher.extraction.words.Word;
import java.util.List;

/** Reads lines whose option comes after the label: "Best overall: X", "Tight budget: try X". */
record Pointers(Sentences sentences) {
    private static final int LONGEST_NAME = 8;

    /** Whether a list's labels are needs, each followed by a name, rather than criteria that now and then cite one. */
    boolean mostPoint(List<Member> members) {
        if (members.getFirst().line().kind() != Kind.ITEM) {
            return false;
        }
        long voters = members.stream().filter(member -> !member.digresses()).count();
        long pointing = members.stream()
                .filter(member -> !member.digresses() && !named(member).isEmpty())
                .count();
        return pointing * 2 >= voters;
    }

    /** What a line that is no option itself points to; empty if nothing. */
    List<Word> from(Member member, boolean mostPoint, Setting setting) {
        boolean offered = member.topic().offers() || member.topic() == Topic.RECAP;
        if (member.digresses()
                || member.line().kind() == Kind.CELL
                || !(offered
                        || (setting.topic() != Topic.ASIDE
                                && (mostPoint || member.line().isHeading())))) {
            return List.of();
        }
        List<Word> named = named(member);
        if (!named.isEmpty() || !member.topic().offers()) {
            return named;
        }
        List<Word> rest = nextClause(member);
        boolean shown = !rest.isEmpty()
                && rest.stream().filter(word -> !word.bracketed()).count() <= LONGEST_NAME;
        return shown
                        && rest.getFirst().capitalised()
                        && sentences.names().judge(rest).atLeast(Likeness.PLAIN)
                ? rest
                : List.of();
    }

    /** An option's name is its label, unless the label is only a platform or a need before a clearer name. */
    List<Word> instead(Member option) {
        if (option.likeness() == Likeness.WATCHED || !option.label().closed()) {
            return option.name();
        }
        List<Word> named = option.likeness() == Likeness.GENERIC ? named(option) : List.of();
        if (!named.isEmpty()) {
            return named;
        }
        List<Word> rest = nextClause(option);
        boolean onlyNames = !rest.isEmpty()
                && Label.withEnumeration(rest, sentences.names().endOfRun(rest, 0), sentences.names()) == rest.size();
        Likeness likeness = onlyNames ? sentences.names().judge(rest) : Likeness.ROLE;
        boolean subtitle = onlyNames
                && sentences.names().scene().marked(rest.getFirst())
                && rest.getFirst().gap() == Gap.COLON;
        return likeness == Likeness.WATCHED || (likeness == Likeness.NAME && !option.named() && !subtitle)
                ? rest
                : option.name();
    }

    private List<Word> named(Member member) {
        Label label = member.label();
        boolean afterLabel = label.explicit()
                && label.closed()
                && label.length() < label.line().size();
        return sentences.pointedTo(label.line(), afterLabel ? label.length() : 0);
    }

    private List<Word> nextClause(Member member) {
        Label label = member.label();
        List<Word> words = label.line();
        return !label.closed() || label.length() == words.size()
                ? List.of()
                : words.subList(
                        label.length(),
                        Label.endOfClause(
                                words, label.length(), sentences.names().scene()));
    }
}
