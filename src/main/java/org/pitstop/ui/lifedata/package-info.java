/** The Life data screen: Weibull fits from a failure history. */
@NullMarked
package org.pitstop.ui.lifedata;

import org.jspecify.annotations.NullMarked;
