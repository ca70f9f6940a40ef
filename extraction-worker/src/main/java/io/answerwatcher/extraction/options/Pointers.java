package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.layout.Kind;
import io.answerwatcher.extraction.words.Gap;
import io.answerwatcher.extraction.words.Word;
import java.util.List;

/** Reads lines whose option comes after the label: "Best overall: X", "Tight budget: try X". */
record Pointers(Names names, Sentences sentences) {
    private static final int LONGEST_NAME = 8;

    /** Whether a list's labels are needs, each followed by a name, rather than criteria that now and then cite one. */
    boolean mostPoint(List<Member> members) {
        if (members.getFirst().line().kind() != Kind.ITEM) {
            return false;
        }
        List<Member> voters =
                members.stream().filter(member -> !member.digresses()).toList();
        int half = voters.size() / 2;
        return voters.stream()
                        .filter(member -> named(member).isEmpty())
                        .limit(half + 1L)
                        .count()
                <= half;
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
                        && !rest.getFirst().is("a")
                        && names.judge(rest).atLeast(Likeness.PLAIN)
                ? rest
                : List.of();
    }

    /** An option's name is its label, unless the label is only a platform or a need before a clearer name. */
    List<Word> instead(Member option) {
        if (option.likeness() == Likeness.WATCHED) {
            return option.name();
        }
        boolean audience = option.likeness() == Likeness.PLAIN
                && option.isPlural()
                && !option.label().closed();
        List<Word> named = option.likeness() == Likeness.GENERIC || audience ? named(option) : List.of();
        if (!named.isEmpty()) {
            return named;
        }
        List<Word> rest = nextClause(option);
        boolean onlyNames =
                !rest.isEmpty() && Label.withEnumeration(rest, names.endOfRun(rest, 0), names) == rest.size();
        Likeness likeness = onlyNames ? names.judge(rest) : Likeness.ROLE;
        boolean subtitle = onlyNames
                && names.scene().marked(rest.getFirst())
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
        int from = afterLabel ? label.length() : 0;
        List<Word> pointed = sentences.pointedTo(label.line(), from);
        if (label.explicit()
                && label.closed()
                && !pointed.isEmpty()
                && pointed.getFirst().equals(label.line().getFirst())) {
            return List.of();
        }
        // "Students have it easier. Most pick X."
        boolean need = (member.likeness() == Likeness.ROLE || !label.closed())
                && label.explicit()
                && from < label.line().size();
        return pointed.isEmpty() && need
                ? sentences.pointedTo(label.line(), Sentences.endOfSentence(label.line(), from))
                : pointed;
    }

    private List<Word> nextClause(Member member) {
        Label label = member.label();
        List<Word> words = label.line();
        return !label.closed() || label.length() == words.size()
                ? List.of()
                : words.subList(label.length(), Label.endOfClause(words, label.length(), names.scene()));
    }
}
