/** The API's description of itself, made from the routes. */
@NullMarked
package io.answerwatcher.results.openapi;

import org.jspecify.annotations.NullMarked;
