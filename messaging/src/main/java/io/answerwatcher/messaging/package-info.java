/** The Kafka wiring that the four services share. */
@NullMarked
package io.answerwatcher.messaging;

import org.jspecify.annotations.NullMarked;
