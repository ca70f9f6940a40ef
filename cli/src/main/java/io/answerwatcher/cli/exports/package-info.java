/** The export command. */
@NullMarked
package io.answerwatcher.cli.exports;

import org.jspecify.annotations.NullMarked;
