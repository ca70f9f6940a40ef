/** The scheduler's Spring application. */
@NullMarked
package io.answerwatcher.scheduler;

import org.jspecify.annotations.NullMarked;
