/** The extraction worker's Spring application. */
@NullMarked
package io.answerwatcher.extraction;

import org.jspecify.annotations.NullMarked;
