/** Turns a raw answer into its mention event, with a model's reading where there is one. */
@NullMarked
package io.answerwatcher.extraction.events;

import org.jspecify.annotations.NullMarked;
