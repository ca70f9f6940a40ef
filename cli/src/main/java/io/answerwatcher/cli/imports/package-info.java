/** The commands that bring in answers from elsewhere. */
@NullMarked
package io.answerwatcher.cli.imports;

import org.jspecify.annotations.NullMarked;
