/** One HTTP exchange, bounded in time and in size. */
@NullMarked
package io.answerwatcher.query.providers.http;

import org.jspecify.annotations.NullMarked;
