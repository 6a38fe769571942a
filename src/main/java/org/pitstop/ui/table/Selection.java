package org.pitstop.ui.table;

/** A rectangle of cells, by their places in the table as shown. The anchor is the active cell; Shift moves the other corner. */
public record Selection(int row, int column, int farRow, int farColumn) {
    public static Selection of(int row, int column) {
        return new Selection(row, column, row, column);
    }

    public Selection extendedTo(int toRow, int toColumn) {
        return new Selection(row, column, toRow, toColumn);
    }

    public int top() {
        return Math.min(row, farRow);
    }

    public int left() {
        return Math.min(column, farColumn);
    }

    public int height() {
        return Math.abs(row - farRow) + 1;
    }

    public int width() {
        return Math.abs(column - farColumn) + 1;
    }

    public boolean hasRow(int index) {
        return index >= top() && index < top() + height();
    }

    public boolean has(int atRow, int atColumn) {
        return hasRow(atRow) && atColumn >= left() && atColumn < left() + width();
    }

    Selection within(int rows, int columns) {
        return new Selection(clamp(row, rows), clamp(column, columns), clamp(farRow, rows), clamp(farColumn, columns));
    }

    private static int clamp(int index, int size) {
        return Math.max(0, Math.min(size - 1, index));
    }
}
