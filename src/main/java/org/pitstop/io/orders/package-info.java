/** Reads a maintenance system's work orders and its register into each unit's history, and updates a document from it. */
@NullMarked
package org.pitstop.io.orders;

import org.jspecify.annotations.NullMarked;
