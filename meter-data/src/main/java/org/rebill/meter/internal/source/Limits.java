package org.rebill.meter.internal.source;

/** Bounds well above what real files hold, so that a damaged one is refused quickly and in little memory. */
public final class Limits {
    /** Characters in a row of CSV, or in one tag or text of XML. */
    public static final int LINE = 1 << 20;

    public static final int COLUMNS = 10_000;
    public static final int XML_DEPTH = 100;
    public static final int EXPONENT = 30;
    /** For one meter, from its first read to its last. */
    public static final int INTERVALS = 3_000_000;

    static final long UNPACKED_BYTES = 32L << 30;
    /** Times the packed size, once past {@link #FREELY_UNPACKED_BYTES}. */
    static final int EXPANSION = 250;

    static final long FREELY_UNPACKED_BYTES = 32 << 20;
    static final int NESTING = 3;
    static final int ARCHIVE_ENTRIES = 50_000;
    /** The parts of a workbook that are held in memory: all but its sheets. */
    static final long WORKBOOK_PART_BYTES = 40 << 20;

    /** The rows of a sheet, as in Excel, and so of its merged ranges. */
    static final int GRID_ROWS = 1 << 20;
    /** One sheet or table as CSV. Shared strings and padding can make it far larger than its file. */
    static final long GRID_BYTES = 1L << 30;

    static final int NUMBER_LENGTH = 400;
    static final int PAGE_TABLES = 500;
    /** Those outside a web page's rows, which are held in memory. */
    static final int PAGE_ELEMENTS = 500_000;

    private Limits() {}
}
