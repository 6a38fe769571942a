/** The list of steps of an action, or of opening or closing a subsystem. */
@NullMarked
package org.pitstop.ui.steps;

import org.jspecify.annotations.NullMarked;
