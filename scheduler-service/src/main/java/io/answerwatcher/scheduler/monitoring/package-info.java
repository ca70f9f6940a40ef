/** Tells Prometheus how much work is waiting. */
@NullMarked
package io.answerwatcher.scheduler.monitoring;

import org.jspecify.annotations.NullMarked;
