/** Tells Prometheus what is spent, on a port that the front door's users cannot reach. */
@NullMarked
package io.answerwatcher.results.monitoring;

import org.jspecify.annotations.NullMarked;
