/** Reads a project's config file, and reports everything that is wrong with it at once. */
@NullMarked
package io.answerwatcher.core.configfile;

import org.jspecify.annotations.NullMarked;
