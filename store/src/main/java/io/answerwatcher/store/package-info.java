/** The PostgreSQL schema, and the SQL that more than one service needs. */
@NullMarked
package io.answerwatcher.store;

import org.jspecify.annotations.NullMarked;
