/** What every screen shares: the open document, the solver's state, and the services that tests can swap. */
@NullMarked
package org.pitstop.ui.core;

import org.jspecify.annotations.NullMarked;
