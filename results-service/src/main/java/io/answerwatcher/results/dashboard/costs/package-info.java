/** The pages of what a tenant and a project have spent. */
@NullMarked
package io.answerwatcher.results.dashboard.costs;

import org.jspecify.annotations.NullMarked;
