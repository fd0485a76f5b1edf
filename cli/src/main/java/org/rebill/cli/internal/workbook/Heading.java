package org.rebill.cli.internal.workbook;

/** What every row of one bill begins with. */
record Heading(int bill, String account) {
    Row begin(Row row) {
        return row.key(Column.BILL, bill).text(Column.ACCOUNT, account);
    }
}
