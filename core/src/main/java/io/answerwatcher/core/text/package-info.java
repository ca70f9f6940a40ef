/** Reads and writes text files as people, editors and spreadsheets save them. */
@NullMarked
package io.answerwatcher.core.text;

import org.jspecify.annotations.NullMarked;
