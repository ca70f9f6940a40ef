/** Each API's JSON: how a question is written, and how the reply is read. Nothing here does I/O. */
@NullMarked
package io.answerwatcher.query.providers.wire;

import org.jspecify.annotations.NullMarked;
