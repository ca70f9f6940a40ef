/** Parses YAML and JSON into one tree that knows its lines, within limits. */
@NullMarked
package io.answerwatcher.core.configfile.syntax;

import org.jspecify.annotations.NullMarked;
