/** What every page of the dashboard has: its visitor, its heading and its addresses. */
@NullMarked
package io.answerwatcher.results.dashboard.frame;

import org.jspecify.annotations.NullMarked;
