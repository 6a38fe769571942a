/** Scheduling given work: a serial schedule generation scheme, its improvement, and the interface to an exact solver. */
@NullMarked
package org.pitstop.solver.schedule;

import org.jspecify.annotations.NullMarked;
