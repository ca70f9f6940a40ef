/** The command that writes a period's report. */
@NullMarked
package io.answerwatcher.cli.report;

import org.jspecify.annotations.NullMarked;
