/** Turns figures and answers into the text and markup that the dashboard and the reports share. */
@NullMarked
package io.answerwatcher.results.display;

import org.jspecify.annotations.NullMarked;
