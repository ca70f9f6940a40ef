/** The query worker's Spring application. */
@NullMarked
package io.answerwatcher.query;

import org.jspecify.annotations.NullMarked;
