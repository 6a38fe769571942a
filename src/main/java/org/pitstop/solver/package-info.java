/** What every solver shares: its interface, its progress and stop signal, and the instance compiled to arrays. */
@NullMarked
package org.pitstop.solver;

import org.jspecify.annotations.NullMarked;
