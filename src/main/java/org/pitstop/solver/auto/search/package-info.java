/**
 * The main loop of the branch and bound: the node queue, the processing of a node, and branching.
 * Public only so that {@code auto} can be split: not for other programs.
 */
@NullMarked
package org.pitstop.solver.auto.search;

import org.jspecify.annotations.NullMarked;
