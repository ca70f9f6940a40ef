/** Finds the key and the address that a job may use. */
@NullMarked
package io.answerwatcher.query.keys;

import org.jspecify.annotations.NullMarked;
