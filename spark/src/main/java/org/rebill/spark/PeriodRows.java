package org.rebill.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Bill;
import org.rebill.engine.BillLine;
import org.rebill.engine.Note;
import org.rebill.engine.Problem;
import org.rebill.fleet.AuditedPeriod;
import org.rebill.fleet.BilledPeriod;
import org.rebill.fleet.Comparison;

/** The one wide table that a job makes: a row for each period or note. Every result is a view of it. */
record PeriodRows(int amountScale) implements Serializable {
    static final String PRESENT = "present";
    private static final int PRECISION = 38;
    static final int QUANTITY_SCALE = 18;
    private static final DataType QUANTITY = DataTypes.createDecimalType(PRECISION, QUANTITY_SCALE);

    private static final String LINE = """
            id string, label string, version string, line_from date, line_to date, quantity QUANTITY, unit string,
            price QUANTITY, amount MONEY, citation string""";
    private static final String COLUMNS = """
            account string, tariff string, version string, `from` date, `to` date, kwh QUANTITY, billing_kw QUANTITY,
            total MONEY, gross MONEY, notes string, currency string, inferred boolean, lines array<struct<LINE>>,
            code string, file string, line long, problem string, remedy string,
            billed MONEY, difference MONEY, verdict string, cause string, explanation string, finding string, flags string,
            candidate string, present_tariff string, present_total MONEY, comparable boolean,
            note string""";
    private static final Map<String, Integer> PLACES = places();

    private static Map<String, Integer> places() {
        Map<String, Integer> places = new HashMap<>();
        for (String column : COLUMNS.split(",", -1))
            places.put(column.strip().split(" ", 2)[0].replace("`", ""), places.size());
        return places;
    }

    StructType schema() {
        return StructType.fromDDL(COLUMNS.replace("LINE", LINE)
                .replace("QUANTITY", QUANTITY.sql())
                .replace(
                        "MONEY",
                        DataTypes.createDecimalType(PRECISION, amountScale).sql()));
    }

    /** A row that is being filled, by the columns' names. */
    private static final class Draft {
        private final @Nullable Object[] cells = new Object[PLACES.size()];

        Draft set(String column, @Nullable Object value) {
            cells[requireNonNull(PLACES.get(column))] = value;
            return this;
        }

        Draft refuse(Problem problem) {
            return set("code", problem.code())
                    .set("file", problem.file())
                    .set("line", problem.line() == 0 ? null : problem.line())
                    .set("problem", problem.cause())
                    .set("remedy", problem.remedy());
        }

        Row row() {
            return RowFactory.create(cells);
        }
    }

    Row note(String text) {
        return new Draft().set("note", text).row();
    }

    /** For an account that was refused before it had periods, or for rows with no account. */
    Row refused(@Nullable String account, Problem problem) {
        return new Draft().set("account", account).refuse(problem).row();
    }

    Row billed(BilledPeriod period, Batch batch) {
        return draft(period, batch).row();
    }

    Row audited(AuditedPeriod audited, Batch batch) {
        return draft(audited.period(), batch)
                .set("billed", audited.billed().filter(PeriodRows::fits).orElse(null))
                .set(
                        "difference",
                        audited.finding().difference().filter(PeriodRows::fits).orElse(null))
                .set("verdict", audited.finding().verdict().name().toLowerCase(Locale.ROOT))
                .set("cause", audited.finding().cause())
                .set("explanation", batch.explained(audited.explanation()))
                .set(
                        "finding",
                        audited.findingNumbers().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .set("flags", String.join(" ", audited.flags()))
                .row();
    }

    /** An account is comparable only if both sides bill all its periods, since part of a sum would look cheap. */
    List<Row> compared(Comparison account, List<String> names, Batch batch) {
        List<Row> rows = new ArrayList<>();
        List<BilledPeriod> present = account.present();
        if (!account.candidates().contains(present))
            present.forEach(period ->
                    rows.add(draft(period, batch).set("candidate", PRESENT).row()));
        // A row that could not be read has none, and its account is counted under that of another.
        String anyTariff = present.stream()
                .flatMap(period -> period.tariffId().stream())
                .findFirst()
                .orElse(null);
        for (int side = 0; side < names.size(); side++) {
            List<BilledPeriod> periods = account.candidates().get(side);
            boolean comparable = isBilled(present) && isBilled(periods);
            for (int i = 0; i < periods.size(); i++) {
                Optional<Bill> before = present.get(i).bill().filter(PeriodRows::fits);
                rows.add(draft(periods.get(i), batch)
                        .set("candidate", names.get(side))
                        .set("present_tariff", present.get(i).tariffId().orElse(anyTariff))
                        .set("present_total", before.map(Bill::total).orElse(null))
                        .set("comparable", comparable)
                        .row());
            }
        }
        return rows;
    }

    private static boolean isBilled(List<BilledPeriod> periods) {
        return periods.stream()
                .allMatch(period -> period.bill().filter(PeriodRows::fits).isPresent());
    }

    private static Draft draft(BilledPeriod period, Batch batch) {
        Draft draft = new Draft()
                .set("account", period.account())
                .set("tariff", period.tariffId().orElse(null))
                .set("from", period.from().orElse(null))
                .set("to", period.to().orElse(null));
        period.refusal().map(batch::placed).ifPresent(draft::refuse);
        Bill bill = period.bill().orElse(null);
        if (bill == null) return draft;
        if (!fits(bill))
            return draft.refuse(new Fault(
                    "bad-input", "", 0, "A figure of this bill is too large for a decimal column", "Check its inputs"));
        return draft.set("version", bill.versionId())
                .set("kwh", bill.deliveredKwh().orElse(null))
                .set("billing_kw", bill.billingDemand().orElse(null))
                .set("total", bill.total())
                .set("gross", bill.gross().orElse(null))
                .set("notes", bill.notes().stream().map(Note::text).collect(Collectors.joining(" ")))
                .set("currency", bill.currencyCode())
                .set("inferred", bill.inferred())
                .set("lines", bill.lines().stream().map(PeriodRows::line).toArray(Row[]::new));
    }

    private static Row line(BillLine line) {
        return RowFactory.create(
                line.id(),
                line.label(),
                line.versionId(),
                line.from(),
                line.to(),
                line.billedQuantity().orElse(null),
                line.unit(),
                line.unitPrice().orElse(null),
                line.amount(),
                line.citation().place());
    }

    private static boolean fits(Bill bill) {
        return fits(bill.total())
                && bill.deliveredKwh().map(PeriodRows::fits).orElse(true)
                && bill.billingDemand().map(PeriodRows::fits).orElse(true)
                && bill.lines().stream()
                        .allMatch(line -> fits(line.amount())
                                && line.billedQuantity().map(PeriodRows::fits).orElse(true)
                                && line.unitPrice().map(PeriodRows::fits).orElse(true));
    }

    private static boolean fits(BigDecimal number) {
        return number.precision() - number.scale() < PRECISION - QUANTITY_SCALE;
    }
}
