/** The pages that an answer cites, and whose they are. */
@NullMarked
package io.answerwatcher.extraction.citations;

import org.jspecify.annotations.NullMarked;
