/** An invented market, and seeded answers about it. */
@NullMarked
package io.answerwatcher.simulator.market;

import org.jspecify.annotations.NullMarked;
