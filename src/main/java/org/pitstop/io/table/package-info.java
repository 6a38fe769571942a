/** The one reader of tables as people keep them: CSV, xlsx and the clipboard. */
@NullMarked
package org.pitstop.io.table;

import org.jspecify.annotations.NullMarked;
