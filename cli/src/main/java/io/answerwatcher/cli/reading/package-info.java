/** The commands that expose the answer reader and measure it. They start no service. */
@NullMarked
package io.answerwatcher.cli.reading;

import org.jspecify.annotations.NullMarked;
