/** Reading and writing files, tables and the numbers in them. */
@NullMarked
package org.pitstop.io;

import org.jspecify.annotations.NullMarked;
