/** Keeps a copy of the public price feed. */
@NullMarked
package io.answerwatcher.results.prices;

import org.jspecify.annotations.NullMarked;
