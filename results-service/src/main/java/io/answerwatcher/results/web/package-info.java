/** What all the routes share: problem documents and pages. */
@NullMarked
package io.answerwatcher.results.web;

import org.jspecify.annotations.NullMarked;
