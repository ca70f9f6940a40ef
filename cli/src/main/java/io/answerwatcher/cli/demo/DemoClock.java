package io.answerwatcher.cli.demo;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** The demo's services tell the time by this, so that turning it back gives ordinary runs earlier dates. */
final class DemoClock extends Clock {
    private final Clock real;
    private volatile int daysBack;

    DemoClock(Clock real) {
        this.real = real;
    }

    /** Only while no call is in flight, since a worker times its calls by it. */
    void turnBack(int days) {
        daysBack = days;
    }

    int daysBack() {
        return daysBack;
    }

    @Override
    public Instant instant() {
        return real.instant().minus(Duration.ofDays(daysBack));
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.offset(real.withZone(zone), Duration.ofDays(-daysBack));
    }
}
