/**
 * The {@code auto} solver: branch and bound over windows of cost and ranges of hires. {@link Search} keeps the queue.
 * A {@link Visit} prices one node ({@link Relaxation}), picks the moves near its line ({@link Core}), combines them
 * ({@link LabelSearch}) and staffs the results ({@link Harvest}). docs/auto.md says why the ceiling is valid.
 */
@NullMarked
package org.pitstop.solver.auto;

import org.jspecify.annotations.NullMarked;
