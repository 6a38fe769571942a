/** The solvers' settings, and the comparison of solvers. */
@NullMarked
package org.pitstop.ui.solvers;

import org.jspecify.annotations.NullMarked;
