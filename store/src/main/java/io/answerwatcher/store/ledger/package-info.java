/** Every call that may have been billed, and the totals that budgets are held against. */
@NullMarked
package io.answerwatcher.store.ledger;

import org.jspecify.annotations.NullMarked;
