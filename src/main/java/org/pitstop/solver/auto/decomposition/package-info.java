/**
 * The blocks, their patterns, and the constraints that link them.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.decomposition;

import org.jspecify.annotations.NullMarked;
