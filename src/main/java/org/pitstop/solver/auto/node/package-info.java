/**
 * A node of the branch and bound: its window of budgets, its ranges, its bound and its cutoff.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.node;

import org.jspecify.annotations.NullMarked;
