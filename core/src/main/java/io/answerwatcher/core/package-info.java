/** Words that every module shares. */
@NullMarked
package io.answerwatcher.core;

import org.jspecify.annotations.NullMarked;
