/** The paid calls that follow from a question: extraction, classification and operations. */
@NullMarked
package io.answerwatcher.scheduler.followups;

import org.jspecify.annotations.NullMarked;
