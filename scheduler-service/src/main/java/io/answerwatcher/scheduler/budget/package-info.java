/** Holds budgets while a run goes on. */
@NullMarked
package io.answerwatcher.scheduler.budget;

import org.jspecify.annotations.NullMarked;
