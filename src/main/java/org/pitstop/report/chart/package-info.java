/** Charts, drawn the same way for the window and for the PDF. */
@NullMarked
package org.pitstop.report.chart;

import org.jspecify.annotations.NullMarked;
