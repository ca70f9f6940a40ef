/** Who may call what. */
@NullMarked
package io.answerwatcher.results.access;

import org.jspecify.annotations.NullMarked;
