/** Timed work as an activity network: the teams that can do each step, and the earliest and latest that it can be done. */
@NullMarked
package org.pitstop.solver.network;

import org.jspecify.annotations.NullMarked;
