/** What models cost, and what a call cost. */
@NullMarked
package io.answerwatcher.core.prices;

import org.jspecify.annotations.NullMarked;
