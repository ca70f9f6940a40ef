/** Serves the metrics over HTTP. */
@NullMarked
package io.answerwatcher.results.metrics.routes;

import org.jspecify.annotations.NullMarked;
