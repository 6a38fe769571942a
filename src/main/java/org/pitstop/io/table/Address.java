package org.pitstop.io.table;

import org.pitstop.document.Names;

/**
 * Where a cell is, as a spreadsheet shows it.
 *
 * @param column from 0, or -1 for a whole row
 */
public record Address(String sheet, int row, int column, String heading) {
    @Override
    public String toString() {
        return (sheet.isEmpty() ? "" : "sheet " + sheet + ", ") + "row " + row
                + (column < 0
                        ? ""
                        : ", column " + Grid.letter(column) + (heading.isEmpty() ? "" : " " + Names.quote(heading)));
    }
}
