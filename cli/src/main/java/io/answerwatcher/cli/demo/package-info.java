/** The demo: a whole run against the simulator. */
@NullMarked
package io.answerwatcher.cli.demo;

import org.jspecify.annotations.NullMarked;
