/** The maintenance problem and its answers as immutable values, and the one place where a plan is priced and rated. */
@NullMarked
package org.pitstop.model;

import org.jspecify.annotations.NullMarked;
