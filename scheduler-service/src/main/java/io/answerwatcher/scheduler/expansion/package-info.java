/** Runs become jobs. */
@NullMarked
package io.answerwatcher.scheduler.expansion;

import org.jspecify.annotations.NullMarked;
