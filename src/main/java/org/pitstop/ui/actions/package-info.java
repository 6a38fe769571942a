/** The Actions screen. */
@NullMarked
package org.pitstop.ui.actions;

import org.jspecify.annotations.NullMarked;
