/** What is handed over as a file: the PDF, the tables and the chart as a picture. */
@NullMarked
package org.pitstop.report.export;

import org.jspecify.annotations.NullMarked;
