/** The pages of a project's runs, and the buttons that start and stop them. */
@NullMarked
package io.answerwatcher.results.dashboard.runs;

import org.jspecify.annotations.NullMarked;
