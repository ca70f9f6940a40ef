/** The figures that the metrics give, in the form that the API sends them. */
@NullMarked
package io.answerwatcher.results.metrics.figures;

import org.jspecify.annotations.NullMarked;
