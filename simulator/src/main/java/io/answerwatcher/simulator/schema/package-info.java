/** Replies that fit a JSON Schema. */
@NullMarked
package io.answerwatcher.simulator.schema;

import org.jspecify.annotations.NullMarked;
