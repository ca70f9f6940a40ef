/** The commands that show and refresh the price catalogue. */
@NullMarked
package io.answerwatcher.cli.prices;

import org.jspecify.annotations.NullMarked;
