/** Stores what the workers publish: in batches, once each, in any order of arrival. */
@NullMarked
package io.answerwatcher.results.intake;

import org.jspecify.annotations.NullMarked;
