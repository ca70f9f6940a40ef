/** The first page: every project that the visitor may see, at a glance. */
@NullMarked
package io.answerwatcher.results.dashboard.clients;

import org.jspecify.annotations.NullMarked;
