/** The results service's Spring application. */
@NullMarked
package io.answerwatcher.results;

import org.jspecify.annotations.NullMarked;
