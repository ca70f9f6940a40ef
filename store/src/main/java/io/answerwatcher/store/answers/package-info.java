/** The rows that hold answers. */
@NullMarked
package io.answerwatcher.store.answers;

import org.jspecify.annotations.NullMarked;
