/** What if: scenarios side by side, sweeps of the break and the crew, and how far to trust a plan. */
@NullMarked
package org.pitstop.analysis.whatif;

import org.jspecify.annotations.NullMarked;
