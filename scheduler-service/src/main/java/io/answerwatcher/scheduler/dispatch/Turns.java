package io.answerwatcher.scheduler.dispatch;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;

/** Decides how many jobs each queue may release now. */
final class Turns {
    private Turns() {}

    /**
     * Shares each run's free slots among its queues, and then each lane's tokens among its tenants.
     *
     * @param tokens for the lanes that have a rate limit
     */
    static Map<OpenQueue, Integer> deal(List<OpenQueue> queues, Map<String, Integer> tokens) {
        Map<OpenQueue, Integer> wishes = new HashMap<>();
        queues.stream().collect(groupingBy(OpenQueue::runId)).values().forEach(run -> wishes.putAll(shareSlots(run)));
        Map<OpenQueue, Integer> grants = new HashMap<>();
        wishes.keySet().stream().collect(groupingBy(OpenQueue::lane)).forEach((lane, waiting) -> {
            Integer available = tokens.get(lane);
            if (available == null) {
                waiting.forEach(queue -> grants.put(queue, wishes.getOrDefault(queue, 0)));
            } else {
                grants.putAll(shareTokens(waiting, wishes, available));
            }
        });
        return grants;
    }

    /** Each free slot goes to the queue that holds fewest, so a slow model cannot collect them all. */
    private static Map<OpenQueue, Integer> shareSlots(List<OpenQueue> run) {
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
        run.stream().filter(queue -> queue.ready() > 0).forEach(next::add);
        for (; free > 0 && !next.isEmpty(); free--) {
            OpenQueue queue = next.remove();
            if (given.merge(queue, 1, Integer::sum) < queue.ready()) {
                next.add(queue);
            }
        }
        return given;
    }

    /** Tenants take one token in turn, however many runs or jobs each has waiting; so do a tenant's own queues. */
    private static Map<OpenQueue, Integer> shareTokens(
            List<OpenQueue> lane, Map<OpenQueue, Integer> wishes, int tokens) {
        Deque<Deque<OpenQueue>> tenants = lane.stream()
                .sorted(Comparator.comparing(OpenQueue::lastTurn).thenComparingLong(OpenQueue::id))
                .collect(groupingBy(OpenQueue::tenantId, LinkedHashMap::new, Collectors.toCollection(ArrayDeque::new)))
                .values()
                .stream()
                .sorted(Comparator.comparing(queues -> queues.getLast().lastTurn()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Map<OpenQueue, Integer> given = new HashMap<>();
        for (int left = tokens; left > 0 && !tenants.isEmpty(); left--) {
            Deque<OpenQueue> tenant = tenants.remove();
            OpenQueue queue = tenant.remove();
            if (given.merge(queue, 1, Integer::sum) < wishes.getOrDefault(queue, 0)) {
                tenant.add(queue);
            }
            if (!tenant.isEmpty()) {
                tenants.add(tenant);
            }
        }
        return given;
    }
}
