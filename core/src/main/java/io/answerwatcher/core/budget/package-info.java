/** What a run is likely to cost, and whether its limits allow that. */
@NullMarked
package io.answerwatcher.core.budget;

import org.jspecify.annotations.NullMarked;
