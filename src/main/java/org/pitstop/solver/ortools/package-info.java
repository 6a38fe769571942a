/** SCIP and CP-SAT, reached through OR-Tools. No other package knows of OR-Tools. */
@NullMarked
package org.pitstop.solver.ortools;

import org.jspecify.annotations.NullMarked;
