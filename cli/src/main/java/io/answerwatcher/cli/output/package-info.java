/** The folder that a run leaves. */
@NullMarked
package io.answerwatcher.cli.output;

import org.jspecify.annotations.NullMarked;
