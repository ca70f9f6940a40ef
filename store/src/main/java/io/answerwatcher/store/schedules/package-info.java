/** Which version of a project runs on a schedule, and when next. */
@NullMarked
package io.answerwatcher.store.schedules;

import org.jspecify.annotations.NullMarked;
