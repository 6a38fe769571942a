/** The Crew screen. */
@NullMarked
package org.pitstop.ui.crew;

import org.jspecify.annotations.NullMarked;
