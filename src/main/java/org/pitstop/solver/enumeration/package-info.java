/** The Full Enumeration Algorithm of Lima (2022), section 3.3. */
@NullMarked
package org.pitstop.solver.enumeration;

import org.jspecify.annotations.NullMarked;
