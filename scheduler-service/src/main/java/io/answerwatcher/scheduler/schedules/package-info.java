/** Turns due schedules into runs. */
@NullMarked
package io.answerwatcher.scheduler.schedules;

import org.jspecify.annotations.NullMarked;
