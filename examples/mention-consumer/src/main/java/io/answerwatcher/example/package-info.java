/** An outside consumer of mention-events. */
@NullMarked
package io.answerwatcher.example;

import org.jspecify.annotations.NullMarked;
