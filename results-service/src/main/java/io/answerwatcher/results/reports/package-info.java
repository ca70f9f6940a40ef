/** Writes a run or a period as one HTML file that needs nothing else. */
@NullMarked
package io.answerwatcher.results.reports;

import org.jspecify.annotations.NullMarked;
