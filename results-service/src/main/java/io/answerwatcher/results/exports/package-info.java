/** Streams a tenant's mentions, runs, answers and citations as CSV or JSON. */
@NullMarked
package io.answerwatcher.results.exports;

import org.jspecify.annotations.NullMarked;
