/** Every solver, by name. */
@NullMarked
package org.pitstop.solver.catalog;

import org.jspecify.annotations.NullMarked;
