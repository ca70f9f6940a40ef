/** The clients of a deployment, each with its budget and the keys that it may borrow. */
@NullMarked
package io.answerwatcher.results.tenants;

import org.jspecify.annotations.NullMarked;
