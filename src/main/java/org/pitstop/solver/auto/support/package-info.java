/**
 * Sizes, counters and small tools that every step uses.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.support;

import org.jspecify.annotations.NullMarked;
