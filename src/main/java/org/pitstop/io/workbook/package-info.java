/** A whole document as a workbook, and a table of components merged into a document. */
@NullMarked
package org.pitstop.io.workbook;

import org.jspecify.annotations.NullMarked;
