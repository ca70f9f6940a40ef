package io.answerwatcher.simulator.market;

import java.util.List;
import java.util.stream.Stream;

/** A market of CRM tools that do not exist. */
public final class Market {
    private static final List<Vendor> WATCHED = List.of(
            new Vendor("Quillfern", "quillfern.example", 4),
            new Vendor("Zorvane", "zorvane.example", 10),
            new Vendor("Pipewhistle", "pipewhistle.example", 7),
            new Vendor("Dealmoth", "dealmoth.example", 4.5),
            new Vendor("Brindlewick CRM", "brindlewick.example", 3),
            new Vendor("Oxlantern", "oxlantern.example", 1.5));
    private static final List<Vendor> UNWATCHED = List.of(
            new Vendor("Tarnwillow", "tarnwillow.example", 4),
            new Vendor("Funnelgrub", "funnelgrub.example", 2.5),
            new Vendor("Marrowgate Sales", "marrowgate.example", 2),
            new Vendor("Kestrelbin", "kestrelbin.example", 1.5),
            new Vendor("Yarrowdesk", "yarrowdesk.example", 1),
            new Vendor("Snorkelbase", "snorkelbase.example", 0.7));
    private static final List<Vendor> ALL =
            Stream.concat(WATCHED.stream(), UNWATCHED.stream()).toList();

    private Market() {}

    public static List<Vendor> brands() {
        return ALL;
    }

    /** The brand that a demo project calls its own: mid-table, so that it can rise and fall. */
    public static Vendor mine() {
        return WATCHED.getFirst();
    }

    public static List<Vendor> competitors() {
        return WATCHED.subList(1, WATCHED.size());
    }

    /** Brands to leave out of a config, so that they push others down the list and can be discovered. */
    public static List<Vendor> unwatched() {
        return UNWATCHED;
    }
}
