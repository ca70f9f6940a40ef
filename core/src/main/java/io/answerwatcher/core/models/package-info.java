/** What is known about models: which are retired, and which settings each one rejects. */
@NullMarked
package io.answerwatcher.core.models;

import org.jspecify.annotations.NullMarked;
