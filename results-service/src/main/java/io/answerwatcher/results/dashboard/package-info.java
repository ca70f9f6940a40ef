/** The pages under /app, rendered on the server from the templates in src/main/jte. */
@NullMarked
package io.answerwatcher.results.dashboard;

import org.jspecify.annotations.NullMarked;
