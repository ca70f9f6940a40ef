/** When a schedule fires. */
@NullMarked
package io.answerwatcher.core.schedule;

import org.jspecify.annotations.NullMarked;
