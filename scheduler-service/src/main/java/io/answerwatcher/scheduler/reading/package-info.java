/** Sends stored answers to the extraction workers. */
@NullMarked
package io.answerwatcher.scheduler.reading;

import org.jspecify.annotations.NullMarked;
