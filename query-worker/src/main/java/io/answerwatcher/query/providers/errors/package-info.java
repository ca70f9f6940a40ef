/** Turns whatever went wrong with a call into an error code and advice. */
@NullMarked
package io.answerwatcher.query.providers.errors;

import org.jspecify.annotations.NullMarked;
