/** Weibull fits from failure history. */
@NullMarked
package org.pitstop.lifedata;

import org.jspecify.annotations.NullMarked;
