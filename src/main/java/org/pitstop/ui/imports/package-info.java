/** Import and Export: workbooks, and tables of components. */
@NullMarked
package org.pitstop.ui.imports;

import org.jspecify.annotations.NullMarked;
