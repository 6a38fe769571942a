/** The one editable table, which behaves as a spreadsheet does. */
@NullMarked
package org.pitstop.ui.table;

import org.jspecify.annotations.NullMarked;
