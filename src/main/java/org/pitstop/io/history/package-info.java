/** Reads a table of failures into lives that can be fitted. */
@NullMarked
package org.pitstop.io.history;

import org.jspecify.annotations.NullMarked;
