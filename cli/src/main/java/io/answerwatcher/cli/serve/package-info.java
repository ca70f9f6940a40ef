/** The serve command. */
@NullMarked
package io.answerwatcher.cli.serve;

import org.jspecify.annotations.NullMarked;
