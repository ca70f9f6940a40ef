/** Lists what each query brought back. */
@NullMarked
package io.answerwatcher.results.answers;

import org.jspecify.annotations.NullMarked;
