/** What each provider's API accepts, answers and refuses. */
@NullMarked
package io.answerwatcher.simulator.wire;

import org.jspecify.annotations.NullMarked;
