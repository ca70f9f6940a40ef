/** Adds up the selected rows of sheets. */
@NullMarked
package io.answerwatcher.results.metrics.counting;

import org.jspecify.annotations.NullMarked;
