/** Starting, watching, stopping and closing runs. */
@NullMarked
package io.answerwatcher.results.runs;

import org.jspecify.annotations.NullMarked;
