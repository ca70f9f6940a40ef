/** Provider keys at rest. */
@NullMarked
package io.answerwatcher.store.keys;

import org.jspecify.annotations.NullMarked;
