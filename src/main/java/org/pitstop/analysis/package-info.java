/** What can be said of plans and fronts once they are found. */
@NullMarked
package org.pitstop.analysis;

import org.jspecify.annotations.NullMarked;
