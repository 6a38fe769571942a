/** The guide in the window: the pages of docs/, which are built into the application. */
@NullMarked
package org.pitstop.ui.help;

import org.jspecify.annotations.NullMarked;
