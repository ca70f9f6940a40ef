/** The command line's entry point. */
@NullMarked
package io.answerwatcher.cli;

import org.jspecify.annotations.NullMarked;
