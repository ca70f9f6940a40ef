/** Deletes what is kept only for a while. */
@NullMarked
package io.answerwatcher.results.retention;

import org.jspecify.annotations.NullMarked;
