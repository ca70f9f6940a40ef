/** Notices what a tenant should be told, and records each cause once. */
@NullMarked
package io.answerwatcher.results.alerts;

import org.jspecify.annotations.NullMarked;
