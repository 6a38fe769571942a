/** Small controls that several screens use. */
@NullMarked
package org.pitstop.ui.controls;

import org.jspecify.annotations.NullMarked;
