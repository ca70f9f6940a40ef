/** How a config becomes a run. */
@NullMarked
package io.answerwatcher.store.runs;

import org.jspecify.annotations.NullMarked;
