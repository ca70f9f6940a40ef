/** Loads the config that a command is given, and the commands that check and start one. */
@NullMarked
package io.answerwatcher.cli.config;

import org.jspecify.annotations.NullMarked;
