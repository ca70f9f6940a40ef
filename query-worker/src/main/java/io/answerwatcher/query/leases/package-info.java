/** Claims jobs in PostgreSQL, so that a repeated message never repeats a call. */
@NullMarked
package io.answerwatcher.query.leases;

import org.jspecify.annotations.NullMarked;
