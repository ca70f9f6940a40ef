/** Commands reach the services through the HTTP API, wherever those run. */
@NullMarked
package io.answerwatcher.cli.client;

import org.jspecify.annotations.NullMarked;
