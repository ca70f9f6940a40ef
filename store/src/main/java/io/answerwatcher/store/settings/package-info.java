/** Settings without which a service must not start. */
@NullMarked
package io.answerwatcher.store.settings;

import org.jspecify.annotations.NullMarked;
