/** Signs browsers in with a token or a one-time link, and guards the dashboard's pages. */
@NullMarked
package io.answerwatcher.results.dashboard.signin;

import org.jspecify.annotations.NullMarked;
