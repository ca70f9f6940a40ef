/** Asks a provider once and says what came of it. Waiting and retrying are the caller's business. */
@NullMarked
package io.answerwatcher.query.providers;

import org.jspecify.annotations.NullMarked;
