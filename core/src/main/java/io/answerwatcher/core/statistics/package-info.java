/** Tells a real difference in how often a brand is named from the noise of sampling. */
@NullMarked
package io.answerwatcher.core.statistics;

import org.jspecify.annotations.NullMarked;
