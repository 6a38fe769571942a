/**
 * Lagrangian relaxation: the prices, and the bound that they prove.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.relaxation;

import org.jspecify.annotations.NullMarked;
