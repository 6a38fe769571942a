/** The What if screen. */
@NullMarked
package org.pitstop.ui.whatif;

import org.jspecify.annotations.NullMarked;
