/**
 * Reduced-cost fixing, and the labelling algorithm over the choices that it leaves.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.labeling;

import org.jspecify.annotations.NullMarked;
