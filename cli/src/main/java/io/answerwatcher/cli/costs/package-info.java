/** The costs command. */
@NullMarked
package io.answerwatcher.cli.costs;

import org.jspecify.annotations.NullMarked;
