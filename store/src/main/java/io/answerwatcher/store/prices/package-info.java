/** The prices that every service uses. */
@NullMarked
package io.answerwatcher.store.prices;

import org.jspecify.annotations.NullMarked;
