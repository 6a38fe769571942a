/** The command line: one small class for each command. */
@NullMarked
package org.pitstop.cli;

import org.jspecify.annotations.NullMarked;
