/** Small helpers for plain SQL. */
@NullMarked
package io.answerwatcher.store.sql;

import org.jspecify.annotations.NullMarked;
