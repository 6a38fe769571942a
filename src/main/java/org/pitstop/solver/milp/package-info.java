/** Mixed-integer models, and the small interface to whatever solves them. */
@NullMarked
package org.pitstop.solver.milp;

import org.jspecify.annotations.NullMarked;
