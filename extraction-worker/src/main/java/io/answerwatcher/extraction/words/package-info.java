/** Letters, words and what an English dictionary knows of them. */
@NullMarked
package io.answerwatcher.extraction.words;

import org.jspecify.annotations.NullMarked;
