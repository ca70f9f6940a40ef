/** The changes to jobs that more than one service makes. */
@NullMarked
package io.answerwatcher.store.jobs;

import org.jspecify.annotations.NullMarked;
