/** The window: one subpackage for each screen, and the controls that they share. */
@NullMarked
package org.pitstop.ui;

import org.jspecify.annotations.NullMarked;
