/** Changes a project's config from the dashboard. */
@NullMarked
package io.answerwatcher.results.dashboard.editing;

import org.jspecify.annotations.NullMarked;
