/** The adaptive variable neighbourhood search of Lima (2022), section 3.4, and its matheuristic, section 3.5. */
@NullMarked
package org.pitstop.solver.avns;

import org.jspecify.annotations.NullMarked;
