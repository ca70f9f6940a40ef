/** Takes jobs from Kafka, and gives each its own virtual thread. */
@NullMarked
package io.answerwatcher.query.intake;

import org.jspecify.annotations.NullMarked;
