/** How commands speak: the three output modes, failures and exit codes. */
@NullMarked
package io.answerwatcher.cli.terminal;

import org.jspecify.annotations.NullMarked;
