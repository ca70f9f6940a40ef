/** Tenants, their tokens and their secrets, as JPA entities. */
@NullMarked
package io.answerwatcher.store.tenants;

import org.jspecify.annotations.NullMarked;
