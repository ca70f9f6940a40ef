/** Shows the operator the messages that were set aside, and sends them again. */
@NullMarked
package io.answerwatcher.results.deadletters;

import org.jspecify.annotations.NullMarked;
