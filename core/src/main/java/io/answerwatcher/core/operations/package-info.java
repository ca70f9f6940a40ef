/** Decides which further prompts run on an answer, what they say, and whether their replies fit. */
@NullMarked
package io.answerwatcher.core.operations;

import org.jspecify.annotations.NullMarked;
