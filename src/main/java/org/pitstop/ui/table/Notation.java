package org.pitstop.ui.table;

import org.pitstop.document.Cell;
import org.pitstop.io.NumberText;

/** How the cells of a column are written and read. */
public interface Notation {
    String format(Cell cell, NumberText numbers);

    Cell parse(String text, NumberText numbers);
}
