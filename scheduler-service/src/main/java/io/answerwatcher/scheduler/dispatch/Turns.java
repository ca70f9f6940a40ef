package io.answerwatcher.scheduler.dispatch;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Decides how many jobs each queue may release now. */
final class Turns {
    private Turns() {}

    /**
     * How many jobs each queue may release.
     *
     * @param lastTenants for each lane whose tokens were dealt, who had the last turn
     */
    record Deal(Map<OpenQueue, Integer> grants, Map<String, String> lastTenants) {}

    /**
     * Shares each run's free slots among its queues, and then each lane's tokens among its tenants.
     *
     * @param buckets of the lanes that have a rate limit
     */
    static Deal deal(List<OpenQueue> queues, Map<String, Bucket> buckets) {
        Map<OpenQueue, Integer> wishes = new HashMap<>();
        queues.stream()
                .collect(groupingBy(OpenQueue::runId))
                .values()
                .forEach(run -> wishes.putAll(shareSlots(run, buckets)));
        Deal deal = new Deal(new HashMap<>(), new HashMap<>());
        wishes.keySet().stream().collect(groupingBy(OpenQueue::lane)).forEach((lane, waiting) -> {
            Bucket bucket = buckets.get(lane);
            if (bucket == null) {
                waiting.forEach(queue -> deal.grants().put(queue, wishes.getOrDefault(queue, 0)));
            } else {
                shareTokens(waiting, wishes, bucket, deal);
            }
        });
        return deal;
    }

    /** Each free slot goes to the queue that holds fewest and can use it, so a slow model cannot collect them all. */
    private static Map<OpenQueue, Integer> shareSlots(List<OpenQueue> run, Map<String, Bucket> buckets) {
        int free = run.getFirst().slots()
                - run.stream().mapToInt(OpenQueue::inFlight).sum();
        if (run.getFirst().delayed()) {
            free = Math.min(free, 1);
        }
        Map<OpenQueue, Integer> given = new HashMap<>();
        var next = new PriorityQueue<>(
                Comparator.<OpenQueue>comparingInt(queue -> queue.inFlight() + given.getOrDefault(queue, 0))
                        .thenComparing(OpenQueue::lastTurn)
                        .thenComparingLong(OpenQueue::id));
        run.stream().filter(queue -> usable(queue, buckets) > 0).forEach(next::add);
        for (; free > 0 && !next.isEmpty(); free--) {
            OpenQueue queue = next.remove();
            if (given.merge(queue, 1, Integer::sum) < usable(queue, buckets)) {
                next.add(queue);
            }
        }
        return given;
    }

    private static int usable(OpenQueue queue, Map<String, Bucket> buckets) {
        Bucket bucket = buckets.get(queue.lane());
        return bucket == null ? queue.ready() : Math.min(queue.ready(), (int) bucket.tokens());
    }

    /** Tenants take one token in turn, however many runs or jobs each has waiting; so do a tenant's own queues. */
    private static void shareTokens(List<OpenQueue> lane, Map<OpenQueue, Integer> wishes, Bucket bucket, Deal deal) {
        Deque<Deque<OpenQueue>> tenants = inTurn(lane, bucket.lastTenant());
        for (int left = (int) bucket.tokens(); left > 0 && !tenants.isEmpty(); left--) {
            Deque<OpenQueue> tenant = tenants.remove();
            OpenQueue queue = tenant.remove();
            deal.lastTenants().put(bucket.id(), queue.tenantId());
            if (deal.grants().merge(queue, 1, Integer::sum) < wishes.getOrDefault(queue, 0)) {
                tenant.add(queue);
            }
            if (!tenant.isEmpty()) {
                tenants.add(tenant);
            }
        }
    }

    /**
     * The round goes on where the last step left it. Going by when queues were served would not be even: a tenant with
     * many small runs always has one that never was, and all that are served in one step tie.
     */
    private static Deque<Deque<OpenQueue>> inTurn(List<OpenQueue> lane, String lastTenant) {
        NavigableMap<String, Deque<OpenQueue>> byTenant = lane.stream()
                .sorted(Comparator.comparing(OpenQueue::lastTurn).thenComparingLong(OpenQueue::id))
                .collect(groupingBy(OpenQueue::tenantId, TreeMap::new, Collectors.toCollection(ArrayDeque::new)));
        Deque<Deque<OpenQueue>> round =
                new ArrayDeque<>(byTenant.tailMap(lastTenant, false).values());
        round.addAll(byTenant.headMap(lastTenant, true).values());
        return round;
    }
}
