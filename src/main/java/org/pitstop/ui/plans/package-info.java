/** The Plans screen. */
@NullMarked
package org.pitstop.ui.plans;

import org.jspecify.annotations.NullMarked;
