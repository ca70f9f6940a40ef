/** An HTTP imitation of the providers, with scripted behaviour and its own log and bill. */
@NullMarked
package io.answerwatcher.simulator;

import org.jspecify.annotations.NullMarked;
