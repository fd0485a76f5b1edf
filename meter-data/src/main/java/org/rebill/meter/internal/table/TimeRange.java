package org.rebill.meter.internal.table;

import java.util.List;
import java.util.regex.Pattern;

/** A cell that gives both ends of a stretch of time. */
public final class TimeRange {
    /** A hyphen with no spaces is also an offset's sign, so it parts two times only where there is no date. */
    private static final Pattern JOINT = Pattern.compile(
            " +(?:to|-|\\u2013|through) +|(?<=^\\d{1,2}:\\d\\d)[-\\u2013](?=\\d{1,2}:\\d\\d$)|(?<=[\\dZ])/(?=\\d{4}-)");

    private TimeRange() {}

    /** Both ends, or the cell alone. */
    public static List<String> split(String cell) {
        return cell.length() > 150 ? List.of(cell) : List.of(JOINT.split(cell, 2));
    }
}
