/** Deals with jobs that will not finish by themselves. */
@NullMarked
package io.answerwatcher.scheduler.recovery;

import org.jspecify.annotations.NullMarked;
