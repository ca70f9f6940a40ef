/** Reads text files as people and their editors save them. */
@NullMarked
package io.answerwatcher.core.text;

import org.jspecify.annotations.NullMarked;
