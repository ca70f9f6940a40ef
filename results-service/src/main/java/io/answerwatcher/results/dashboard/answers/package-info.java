/** The pages of the answers behind a number, and of one answer. */
@NullMarked
package io.answerwatcher.results.dashboard.answers;

import org.jspecify.annotations.NullMarked;
