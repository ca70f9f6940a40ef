/** The third stage of reading: where the visible text names a watched brand. */
@NullMarked
package io.answerwatcher.extraction.matching;

import org.jspecify.annotations.NullMarked;
