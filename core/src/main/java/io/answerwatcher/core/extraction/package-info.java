/** What the extraction model is asked, and how its replies are understood. */
@NullMarked
package io.answerwatcher.core.extraction;

import org.jspecify.annotations.NullMarked;
