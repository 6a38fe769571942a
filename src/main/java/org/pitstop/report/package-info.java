/** Results as people read them: figures, charts and documents. */
@NullMarked
package org.pitstop.report;

import org.jspecify.annotations.NullMarked;
