/** The models that are served and their list prices, kept apart from the product's catalogue. */
@NullMarked
package io.answerwatcher.simulator.billing;

import org.jspecify.annotations.NullMarked;
