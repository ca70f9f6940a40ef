/** A project's settings once they are checked, with every default filled in. Runs store these records as JSON. */
@NullMarked
package io.answerwatcher.core.config;

import org.jspecify.annotations.NullMarked;
