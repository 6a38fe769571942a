/**
 * Timed work: the search on pooled hours gives the ceiling and proposes work, a local search schedules it, and an exact
 * scheduler closes what it can of the gap. Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.timed;

import org.jspecify.annotations.NullMarked;
