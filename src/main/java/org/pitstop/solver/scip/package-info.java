/** The exact epsilon-constraint method on a mixed-integer model. */
@NullMarked
package org.pitstop.solver.scip;

import org.jspecify.annotations.NullMarked;
