/** What was spent, from the ledger. */
@NullMarked
package io.answerwatcher.results.costs;

import org.jspecify.annotations.NullMarked;
