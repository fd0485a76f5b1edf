package org.rebill.cli.internal.workbook;

/** A column of a sheet. Its width is in characters. */
record Column(String heading, int width, Align align) {
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    static final Column BILL = key("Bill", 8);
    static final Column ACCOUNT = text("Account", 16);
    static final Column SCHEDULE = text("Schedule", 30);
    static final Column FROM = date("From");
    static final Column TO = date("To");
    static final Column CURRENCY = key("Currency", 10);
    static final Column FINDING = key("Finding", 10);

    static Column text(String heading, int width) {
        return new Column(heading, width, Align.LEFT);
    }

    static Column key(String heading, int width) {
        return new Column(heading, width, Align.CENTER);
    }

    static Column date(String heading) {
        return new Column(heading, 12, Align.RIGHT);
    }

    static Column number(String heading) {
        return new Column(heading, 14, Align.RIGHT);
    }
}
