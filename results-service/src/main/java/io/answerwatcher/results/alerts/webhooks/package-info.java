/** A tenant's webhooks, and the signed requests that go to them. */
@NullMarked
package io.answerwatcher.results.alerts.webhooks;

import org.jspecify.annotations.NullMarked;
