package org.rebill.cli.internal.web;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.engine.internal.tariff.Schedule;

/** The options of an audit, as fields. */
public final class AuditForm {
    static final Field ALLOW_INFERRED = Field.of(
            Field.Kind.CHECK,
            "--allow-inferred",
            "Allow inferred figures",
            "Use figures that are not on the filed sheet, and mark the bills that do.");
    static final Field AS_OF =
            Field.of(Field.Kind.DATE, "--as-of", "Use the rates of this day", "Whatever the period of the bill.");
    /** It chooses the command, and is not one of its options. */
    private static final Field PRICE_ONLY = Field.of(
            Field.Kind.CHECK,
            "--price-only",
            "Only price the periods",
            "Show each period's bill, and leave any billed amounts unchecked.");

    private static final String AUTOMATIC = "Automatic";

    /** Those that a replay takes too. */
    private static final List<Field.Group> BILLING = List.of(
            new Field.Group(
                    "Tariff",
                    false,
                    List.of(
                            Field.of(
                                    Field.Kind.TARIFF,
                                    "--tariff",
                                    "Rate schedule",
                                    "For interval reads, and for bills whose file names none."),
                            ALLOW_INFERRED,
                            PRICE_ONLY)),
            new Field.Group(
                    "Periods to bill",
                    true,
                    List.of(
                            Field.of(Field.Kind.DATE, "--from", "First day to bill", ""),
                            Field.of(Field.Kind.DATE, "--to", "Last day to bill", ""),
                            Field.amount(
                                    "--read-day",
                                    "Day of the month the meter is read",
                                    "",
                                    "Cuts interval reads into bills."),
                            Field.choice(
                                    "--dates",
                                    "A bill's first date is",
                                    AUTOMATIC,
                                    "service:Its first day of service",
                                    "read:The previous read date"),
                            Field.choice(
                                    "--gaps",
                                    "Missing reads",
                                    "Refuse the bill",
                                    "zero:Count as zero",
                                    "interpolate:Interpolate"),
                            AS_OF)),
            new Field.Group(
                    "Dates, numbers and units",
                    true,
                    List.of(
                            Field.choice(
                                    "--date-order",
                                    "Order of dates",
                                    AUTOMATIC,
                                    "mdy:Month, day, year (mdy)",
                                    "dmy:Day, month, year (dmy)",
                                    "ymd:Year, month, day (ymd)"),
                            Field.choice(
                                    "--decimal",
                                    "Decimal mark",
                                    AUTOMATIC,
                                    "point:Point, as 1,234.5",
                                    "comma:Comma, as 1.234,5"),
                            Field.of(Field.Kind.TEXT, "--zone", "Time zone", "As America/Chicago or -06:00."),
                            Field.choice("--labels", "A read's time is its", AUTOMATIC, "start:Start", "end:End"),
                            Field.choice(
                                    "--unit",
                                    "Unit of the reads",
                                    AUTOMATIC,
                                    "kwh:kWh",
                                    "wh:Wh",
                                    "mwh:MWh",
                                    "kw:Average kW",
                                    "w:Average W",
                                    "mw:Average MW"),
                            Field.choice(
                                    "--flow",
                                    "The reads count energy",
                                    AUTOMATIC,
                                    "delivered:Delivered",
                                    "received:Received",
                                    "net:Net"),
                            Field.of(Field.Kind.TEXT, "--sheet", "Sheet of the workbook", ""),
                            Field.of(Field.Kind.CHECK, "--ignore-totals", "Do not check stated totals", ""))),
            new Field.Group(
                    "Meters",
                    true,
                    List.of(
                            Field.of(Field.Kind.TEXT, "--meter", "Read only this meter", ""),
                            Field.amount("--multiplier", "Meter multiplier", "", ""),
                            Field.amount("--dials", "Number of dials", "", "For a meter that rolls over."),
                            Field.amount("--wraps-at", "Counter restarts at", "", "As 65536."),
                            Field.of(
                                    Field.Kind.TEXT,
                                    "--time-column",
                                    "Column of times",
                                    "A heading, or a number from 1."),
                            Field.of(Field.Kind.TEXT, "--value-column", "Column of reads", ""),
                            Field.of(Field.Kind.TEXT, "--meter-column", "Column of meters", ""),
                            Field.of(Field.Kind.CHECK, "--totalize", "Add each account's meters together", ""))));

    private static final List<Field.Group> AUDITING = List.of(
            new Field.Group(
                    "Report",
                    false,
                    List.of(
                            Field.of(Field.Kind.TEXT, "--client", "Client", "The name on the report."),
                            Field.of(Field.Kind.DATE, "--report-date", "Date of the report", ""),
                            Field.amount(
                                    "--tolerance",
                                    "Tolerance",
                                    "",
                                    "The largest difference that still matches, as 0.05."))),
            new Field.Group(
                    "Claim a refund",
                    true,
                    List.of(
                            Field.of(
                                    Field.Kind.DATE,
                                    "--claim-date",
                                    "Date of the claim",
                                    "Limits count back from it, and interest runs to it."),
                            Field.amount("--refund-months", "Refund limit", "months", "Empty for no limit."),
                            Field.amount("--backbill-months", "Back-billing limit", "months", "Empty for no limit."),
                            Field.amount(
                                    "--interest",
                                    "Interest a year",
                                    "",
                                    "As 6%. For rates that change, add a file of them."),
                            Field.choice(
                                    "--interest-method", "Interest method", "Simple", "monthly:Compounded monthly"))));

    private AuditForm() {}

    /** With the folded groups last. {@code facts} are those that the files' schedules ask for. */
    static List<Field.Group> groups(boolean auditing, List<Field.Group> facts) {
        return Stream.of(BILLING, auditing ? AUDITING : List.<Field.Group>of(), facts)
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Field.Group::folded))
                .toList();
    }

    static boolean pricesOnly(Form form) {
        return !form.get(PRICE_ONLY.name()).isEmpty();
    }

    static List<String> arguments(boolean auditing, List<Schedule> schedules, Form form) {
        return form.arguments(Field.in(groups(auditing, facts(schedules))).stream()
                .filter(field -> !field.equals(PRICE_ONLY))
                .toList());
    }

    /** What can be said once for every account, where no column says it. */
    static List<Field.Group> facts(List<Schedule> schedules) {
        Set<String> seen = new HashSet<>();
        List<Field.Group> ofBills = schedules.stream()
                .flatMap(schedule -> BillForm.of(schedule).stream())
                .toList();
        return Stream.of(BillForm.ACCOUNT, BillForm.OPENING, BillForm.INTERPRETATIONS)
                .map(title -> new Field.Group(
                        title.equals(BillForm.ACCOUNT) ? "Facts for every account" : title,
                        true,
                        ofBills.stream()
                                .filter(group -> group.title().equals(title))
                                .flatMap(group -> group.fields().stream())
                                .filter(field -> seen.add(field.option()))
                                .toList()))
                .filter(group -> !group.fields().isEmpty())
                .toList();
    }

    /** {@code page} is the form's address; empty on the form itself. */
    static Links links(String page, List<Field.Group> groups) {
        Map<String, Message.Piece> others =
                new HashMap<>(Map.of("--column", new Message.Piece("the table of columns", "#columns")));
        for (Uploads.Purpose purpose : Uploads.Purpose.values())
            others.put(purpose.option, new Message.Piece("a file of \u201c" + purpose.label + "\u201d", "#files"));
        return new Links(page, Field.in(groups), others);
    }
}
