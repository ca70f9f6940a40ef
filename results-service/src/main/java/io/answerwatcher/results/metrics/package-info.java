/** What the answers mean, in figures: the one implementation behind the API, the dashboard, reports and alerts. */
@NullMarked
package io.answerwatcher.results.metrics;

import org.jspecify.annotations.NullMarked;
