/** One attempt at a job: its rate limiter, circuit breaker and retries. */
@NullMarked
package io.answerwatcher.query.calling;

import org.jspecify.annotations.NullMarked;
