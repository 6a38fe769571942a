/**
 * Feasible plans: the greedy front, recovery from labels, local search, and the incumbents.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.primal;

import org.jspecify.annotations.NullMarked;
