package io.answerwatcher.extraction.options;

import io.answerwatcher.extraction.layout.Block;
import io.answerwatcher.extraction.layout.Kind;
import io.answerwatcher.extraction.layout.Line;
import io.answerwatcher.extraction.options.Pick.Standing;
import io.answerwatcher.extraction.words.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Walks down the outline through categories until it meets options. What stands under an option only describes it. */
final class Walk {
    private final Names names;
    private final Sentences sentences;
    private final Pointers pointers;
    private final IdentityHashMap<Block, List<List<Member>>> lists = new IdentityHashMap<>();
    private boolean readsAsides;
    private boolean lookingAgain;

    private record Style(Kind kind, int level, boolean numbered) {}

    Walk(Scene scene) {
        names = new Names(scene);
        sentences = new Sentences(names);
        pointers = new Pointers(sentences);
    }

    /** The picks in the order of the text. Asides are read only when the rest of the answer has no list. */
    List<Pick> picks(Block outline) {
        List<Pick> picks = under(outline, Setting.TOP);
        if (listed(picks) < 2) {
            readsAsides = true;
            picks = under(outline, Setting.TOP);
        }
        return picks.stream().sorted(Comparator.comparingInt(Pick::start)).toList();
    }

    private List<Pick> under(Block parent, Setting setting) {
        List<Pick> picks = new ArrayList<>();
        for (List<Member> list : listsUnder(parent)) {
            Line first = list.getFirst().line();
            Setting own =
                    first.isHeading() && setting.topic() == Topic.NONE ? introduced(parent, first, setting) : setting;
            if (first.kind() != Kind.CARD || readsAsides) {
                picks.addAll(in(new Siblings(list, own), own));
            }
        }
        return picks;
    }

    /** Headings do not stand under the paragraph that announces them. */
    private Setting introduced(Block parent, Line firstHeading, Setting setting) {
        boolean offered = listsUnder(parent).stream()
                .filter(list -> list.getFirst().line().kind() == Kind.PARAGRAPH)
                .flatMap(List::stream)
                .anyMatch(paragraph -> paragraph.line().start() < firstHeading.start()
                        && paragraph.isBareLabel()
                        && paragraph.topic().offers());
        return offered ? new Setting(Topic.OFFER, setting.recap(), setting.amongOptions()) : setting;
    }

    private List<Pick> in(Siblings siblings, Setting setting) {
        List<Member> members = siblings.members();
        boolean mostPoint = setting.topic() != Topic.ASIDE && pointers.mostPoint(members);
        List<List<Pick>> found = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            found.add(
                    siblings.isOption(i)
                            ? option(member, siblings.id(), setting)
                            : section(member, siblings.id(), setting, mostPoint));
        }
        lookAgainBetweenLists(members, found, setting);
        return found.stream().flatMap(List::stream).toList();
    }

    private List<Pick> option(Member member, int list, Setting setting) {
        if (member.likeness() != Likeness.WATCHED) {
            List<Pick> inner = under(member.block(), setting.under(member)).stream()
                    .filter(pick -> !pick.inProse() && pick.standing() != Standing.IN_ASIDE)
                    .toList();
            if (isCategory(member, inner)) {
                return inner;
            }
        }
        List<Pick> picks = new ArrayList<>();
        List<Word> name = pointers.instead(member);
        Standing standing = member.label().explicit() ? Standing.LISTED : Standing.POINTED;
        if (setting.topic() == Topic.ASIDE && !member.line().isHeading()) {
            picks.add(new Pick(name, Standing.IN_ASIDE, list));
        } else if (!setting.recap()) {
            picks.add(new Pick(name, standing, list));
        } else {
            picks.add(new Pick(
                    name,
                    member.named() || member.line().kind() != Kind.CELL ? Standing.RELISTED : Standing.RECAPPED,
                    list));
        }
        picks.addAll(afterDescription(member, setting));
        return picks;
    }

    /** A label that is no clear name, over a list of clear ones. */
    private boolean isCategory(Member member, List<Pick> inner) {
        if (member.likeness() == Likeness.GENERIC) {
            return !inner.isEmpty();
        }
        // A list of its own plans or models makes no category of it.
        boolean plural = member.name().stream()
                .filter(word -> !word.bracketed())
                .toList()
                .getLast()
                .lower()
                .endsWith("s");
        Likeness clearly = member.named() && !plural ? Likeness.WATCHED : Likeness.NAME;
        long clear = inner.stream()
                .filter(pick -> member.name().stream()
                        .noneMatch(own -> pick.words().getFirst().is(own.lower())))
                .filter(pick -> names.judge(pick.words()).atLeast(clearly))
                .count();
        int children = member.block().children().size();
        if (member.likeness() == Likeness.PLAIN) {
            return clear > 1 || (clear == 1 && (children <= 2 || inner.size() > 1));
        }
        return clear > (plural && inner.size() > 1 ? 0 : 1)
                && clear * 3 >= Math.max(inner.size(), member.named() ? children : 0);
    }

    /** Nothing marks the end of the last option's section, so more options may seem to stand under it. */
    private List<Pick> afterDescription(Member option, Setting setting) {
        if (!option.line().isHeading()) {
            return List.of();
        }
        if (names.scene().glued()) {
            return under(option.block(), setting).stream()
                    .filter(pick -> !pick.inProse())
                    .toList();
        }
        List<Pick> picks = new ArrayList<>();
        for (Block child : option.block().children().stream().skip(1).toList()) {
            if (child.kind() == Kind.TITLE || child.kind() == Kind.PARAGRAPH) {
                Member member = Member.read(child, names);
                if (member.topic() == Topic.FURTHER || (member.topic() == Topic.OFFER && child.kind() == Kind.TITLE)) {
                    picks.addAll(section(member, child.line().start(), setting, false));
                }
            }
        }
        return picks;
    }

    /** A block that is no option itself may point to one, or stand over some. */
    private List<Pick> section(Member member, int list, Setting setting, boolean mostPoint) {
        if (member.topic() == Topic.EXCLUDED) {
            return List.of();
        }
        Setting below = setting.under(member);
        if (member.line().kind() == Kind.PARAGRAPH) {
            List<Pick> picks = new ArrayList<>(prose(member, list, setting));
            picks.addAll(under(member.block(), below));
            return picks;
        }
        if (setting.topic() == Topic.ASIDE && !member.line().isHeading() && !readsAsides) {
            return List.of();
        }
        List<Word> pointed = pointers.from(member, mostPoint, setting);
        boolean recap = setting.recap() || member.topic() == Topic.RECAP || setting.topic() == Topic.ASIDE;
        Pick pick = new Pick(pointed, recap ? Standing.RECAPPED : Standing.POINTED, list);
        if (!pointed.isEmpty() && names.judge(pointed).atLeast(Likeness.NAME)) {
            List<Pick> picks = new ArrayList<>(List.of(pick));
            picks.addAll(afterDescription(member, setting));
            return picks;
        }
        boolean deepAside = !member.line().isHeading() && (member.digresses() || setting.topic() == Topic.ASIDE);
        List<Pick> inner = deepAside ? List.of() : under(member.block(), below);
        return pointed.isEmpty() || listed(inner) > 1 ? inner : List.of(pick);
    }

    /** The first paragraph under "Best for teams" counts as a list item would. */
    private List<Pick> prose(Member paragraph, int list, Setting setting) {
        boolean leadsIn = !paragraph.block().children().isEmpty();
        if (!readsAsides && (setting.topic() == Topic.ASIDE || (paragraph.digresses() && !leadsIn))) {
            return List.of();
        }
        List<Pick> picks = new ArrayList<>(sentences.in(paragraph.line()));
        boolean opensSection =
                paragraph.line().start() == list && setting.topic().offers() && !setting.recap();
        if (opensSection && !leadsIn && !picks.isEmpty()) {
            picks.set(0, picks.getFirst().as(Standing.POINTED));
        }
        if (setting.recap()) {
            picks.replaceAll(pick -> pick.standing() == Standing.ADDED ? pick.as(Standing.VERDICT) : pick);
        }
        return picks;
    }

    /** A category whose names are all ordinary words shows itself only by the categories around it. */
    private void lookAgainBetweenLists(List<Member> members, List<List<Pick>> found, Setting setting) {
        List<Boolean> filled = found.stream().map(picks -> listed(picks) > 0).toList();
        if (lookingAgain || filled.stream().filter(is -> is).count() * 2 < members.size()) {
            return;
        }
        lookingAgain = true;
        for (int i = filled.indexOf(true) + 1; i < filled.lastIndexOf(true); i++) {
            Member member = members.get(i);
            boolean category = member.topic() != Topic.EXCLUDED
                    && (!member.digresses() || member.line().numbered());
            if (found.get(i).isEmpty() && category) {
                found.set(i, under(member.block(), setting.under(member).between()));
            }
        }
        lookingAgain = false;
    }

    /** The children of a block, by list. Of a table, the cells that hold its options. */
    private List<List<Member>> listsUnder(Block parent) {
        if (parent.children().isEmpty()) {
            return List.of();
        }
        return lists.computeIfAbsent(parent, _ -> {
            Map<Style, List<Member>> byStyle = new LinkedHashMap<>();
            List<List<Member>> all = new ArrayList<>();
            for (Block child : parent.children()) {
                Line line = child.line();
                if (line.kind() == Kind.TABLE) {
                    all.add(new Tables(names).options(child));
                } else if (line.kind() != Kind.CODE) {
                    var style = new Style(line.kind(), line.kind() == Kind.HEADING ? line.depth() : 0, line.numbered());
                    byStyle.computeIfAbsent(style, _ -> new ArrayList<>()).add(Member.read(child, names));
                }
            }
            all.addAll(byStyle.values());
            all.removeIf(List::isEmpty);
            return all;
        });
    }

    private static long listed(List<Pick> picks) {
        return picks.stream()
                .filter(pick -> !pick.inProse() && pick.standing() != Standing.IN_ASIDE)
                .count();
    }
}
