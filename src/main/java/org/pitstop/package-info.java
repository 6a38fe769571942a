/** The entry point. */
@NullMarked
package org.pitstop;

import org.jspecify.annotations.NullMarked;
