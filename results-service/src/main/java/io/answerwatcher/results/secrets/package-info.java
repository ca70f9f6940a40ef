/** Tenants' provider keys, which can be written and used but never read back. */
@NullMarked
package io.answerwatcher.results.secrets;

import org.jspecify.annotations.NullMarked;
