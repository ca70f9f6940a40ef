/** Says which answers a figure is about. */
@NullMarked
package io.answerwatcher.results.metrics.selection;

import org.jspecify.annotations.NullMarked;
