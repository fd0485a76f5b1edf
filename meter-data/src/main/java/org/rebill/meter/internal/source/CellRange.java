package org.rebill.meter.internal.source;

/** A rectangle of cells. Rows count from 1, as a sheet shows them, and columns from 0. */
record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
    /** From such as {@code B2:C5} or {@code B2}. */
    static CellRange parse(String reference) {
        int colon = reference.indexOf(':');
        String first = colon < 0 ? reference : reference.substring(0, colon);
        String last = reference.substring(colon + 1);
        return new CellRange(row(first), row(last), column(first), column(last));
    }

    static int row(String cell) {
        return Integer.parseInt(cell, letters(cell), cell.length(), 10);
    }

    static int column(String cell) {
        int column = 0;
        for (int i = letters(cell), at = 0; at < i; at++)
            column = column * 26 + Character.toUpperCase(cell.charAt(at)) - 'A' + 1;
        return column - 1;
    }

    private static int letters(String cell) {
        int count = 0;
        while (count < cell.length() && Character.isLetter(cell.charAt(count))) count++;
        if (count == 0 || count > 3 || count == cell.length())
            throw new IllegalArgumentException(cell + " is not a cell's name");
        return count;
    }

    boolean contains(int row, int column) {
        return row >= firstRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }
}
