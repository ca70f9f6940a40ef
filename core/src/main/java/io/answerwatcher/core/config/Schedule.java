package io.answerwatcher.core.config;

/** A five-field cron expression and the IANA time zone that it is read in. */
public record Schedule(String cron, String timezone) {}
