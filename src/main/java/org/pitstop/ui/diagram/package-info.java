/** The reliability block diagram, for a document or for a plan. */
@NullMarked
package org.pitstop.ui.diagram;

import org.jspecify.annotations.NullMarked;
