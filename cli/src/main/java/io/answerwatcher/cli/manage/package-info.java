/** The commands that look after tenants, tokens, secrets, projects and their runs. */
@NullMarked
package io.answerwatcher.cli.manage;

import org.jspecify.annotations.NullMarked;
