package io.answerwatcher.query.calling;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Slows a key when its provider answers 429, and lets it recover. Rates are in calls a second. */
final class Throttle {
    /** Refusals of calls that were sent together are one signal. */
    private static final Duration ONE_SIGNAL = Duration.ofSeconds(1);

    private static final Duration FORGET_AFTER = Duration.ofSeconds(30);
    private static final double GAIN_PER_SUCCESS = 0.25;
    private static final double SLOWEST = 0.5;
    /** A first refusal among a few calls says little about the rate, so it halves at least this one. */
    private static final double ASSUMED_RATE = 10;

    private final InstantSource clock;
    private double slowedTo = Double.POSITIVE_INFINITY;
    private Instant slowedAt = Instant.EPOCH;
    private long second;
    private int callsThisSecond;
    private int callsLastSecond;

    Throttle(InstantSource clock) {
        this.clock = clock;
    }

    /** The rate to keep to now, given the configured one; either may be infinite. */
    synchronized double rate(double limit) {
        if (clock.instant().isAfter(slowedAt.plus(FORGET_AFTER))) {
            slowedTo = Double.POSITIVE_INFINITY;
        }
        return Math.min(limit, slowedTo);
    }

    synchronized void called() {
        long now = clock.instant().getEpochSecond();
        if (now != second) {
            callsLastSecond = now == second + 1 ? callsThisSecond : 0;
            callsThisSecond = 0;
            second = now;
        }
        callsThisSecond++;
    }

    synchronized void succeeded() {
        slowedTo += GAIN_PER_SUCCESS;
    }

    synchronized void refused(double limit) {
        Instant now = clock.instant();
        if (now.isAfter(slowedAt.plus(ONE_SIGNAL))) {
            double seen = Math.max(ASSUMED_RATE, Math.max(callsThisSecond, callsLastSecond));
            slowedTo = Math.max(Math.min(rate(limit), seen) / 2, Math.min(SLOWEST, limit / 4));
            slowedAt = now;
        }
    }
}
