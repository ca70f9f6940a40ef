/** The pages of where a project's brands stand, and of the sources behind that. */
@NullMarked
package io.answerwatcher.results.dashboard.project;

import org.jspecify.annotations.NullMarked;
