/**
 * The {@code auto} solver: branch and bound, with Lagrangian bounds, reduced-cost fixing and a labelling algorithm.
 * Start at {@link org.pitstop.solver.auto.AutoSolver}. docs/auto.md names the class for each step.
 */
@NullMarked
package org.pitstop.solver.auto;

import org.jspecify.annotations.NullMarked;
