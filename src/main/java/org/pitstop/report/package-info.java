/** Results as people read them: figures and sentences, which the charts and the exports build on. */
@NullMarked
package org.pitstop.report;

import org.jspecify.annotations.NullMarked;
