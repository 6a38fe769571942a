/** The System screen: the break and the mission, the diagram, and the tables of components and subsystems. */
@NullMarked
package org.pitstop.ui.system;

import org.jspecify.annotations.NullMarked;
