/** The run command: start a run, watch it, and say what it found. */
@NullMarked
package io.answerwatcher.cli.run;

import org.jspecify.annotations.NullMarked;
