/** Shows how a table was read, and lets the user correct that. Import and the Life data screen share it. */
@NullMarked
package org.pitstop.ui.reading;

import org.jspecify.annotations.NullMarked;
