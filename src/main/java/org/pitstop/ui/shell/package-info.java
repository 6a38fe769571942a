/** The frame around the screens: menus, navigation, status, dialogs, and the keeping of files. */
@NullMarked
package org.pitstop.ui.shell;

import org.jspecify.annotations.NullMarked;
