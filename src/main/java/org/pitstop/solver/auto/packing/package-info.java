/**
 * Bin packing: one crew's jobs into its people.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.packing;

import org.jspecify.annotations.NullMarked;
