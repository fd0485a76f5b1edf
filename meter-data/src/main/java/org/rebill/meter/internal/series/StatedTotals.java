package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.layout.Totals;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;
import org.rebill.meter.internal.table.Numbers;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;
import org.rebill.meter.internal.table.Sheet;

/** Checks the totals in a file's title rows and footers, each against its own block or all the reads above it. */
final class StatedTotals {
    private record Stated(long line, BigDecimal kwh) {}

    private final Sheet sheet;
    private final Intake intake;
    private final EnergySums all = new EnergySums();
    private final List<Stated> awaiting = new ArrayList<>();
    private EnergySums block = new EnergySums();

    StatedTotals(Sheet sheet, Intake intake) {
        this.sheet = sheet;
        this.intake = intake;
    }

    void add(SeriesKind kind, BigDecimal kwh, long reads, int decimals) {
        all.add(kind, kwh, reads, decimals);
        block.add(kind, kwh, reads, decimals);
    }

    /**
     * @param column where a footer has its energy, or -1 for a title row
     * @param unit that of the reads, unless the row names its own
     */
    void stated(Row row, int column, @Nullable Unit unit) {
        String label = String.join(" ", row.filled());
        Unit own = requireNonNullElse(Heading.unit(label.replaceAll("\\d", " ")), requireNonNullElse(unit, Unit.KW));
        boolean energy = column >= 0 || Heading.says(label, "usage|consum|energy|wh\\b|^total\\W*[\\d., ]+$");
        if (intake.overrides().ignoreTotals
                || own.isRate()
                || own.isReactive()
                || !energy
                || Heading.says(row.filled().get(0), "cost|amount|charge|days|rows|count|records|intervals|reads"))
            return;
        Matcher inLabel = Pattern.compile("-?\\d[\\d.,]*(?= *[A-Za-z]*$)")
                .matcher(
                        // An unquoted 1,234 in a caption is cut into two cells.
                        row.filled().get(0).matches(".*\\d")
                                ? String.join(",", row.filled())
                                : row.filled().get(Math.min(1, row.filled().size() - 1)));
        String text = Quantity.looksLikeOne(row.cell(column))
                ? Quantity.of(row.cell(column)).number()
                : row.filled().size() <= 3 && !label.contains("$") && inLabel.find() ? inLabel.group() : "";
        BigDecimal number = sheet.numbers.parse(text, row.line());
        if (number == null) return;
        BigDecimal kwh = Scaling.kilo(number, own.exponent, intake);
        Stated stated = new Stated(row.line(), kwh);
        if (column < 0 || all.isEmpty()) {
            awaiting.add(stated);
        } else if (fits(stated)) {
            endBlock();
        } else if (Heading.says(label, "usage|consum|energy")
                && !Numbers.looksLikeOne(row.cell(column + 1))
                && !awaiting.isEmpty()) {
            // In a file whose blocks state their totals above them, this is the next block's.
            endBlock();
            awaiting.add(stated);
        } else {
            throw mismatch(stated);
        }
    }

    /** A footer under columns that add up. */
    void statedInParts(Row row, BigDecimal kwh) {
        Stated stated = new Stated(row.line(), kwh);
        if (intake.overrides().ignoreTotals) return;
        if (!fits(stated)) throw mismatch(stated);
        endBlock();
    }

    private void endBlock() {
        awaiting.removeIf(this::fits);
        block = new EnergySums();
    }

    void endOfFile() {
        for (Stated stated : awaiting) {
            if (!all.isEmpty() && !fits(stated)) throw mismatch(stated);
        }
    }

    private boolean fits(Stated stated) {
        Optional<BigDecimal> sum =
                all.matching(stated.kwh()).or(() -> block.isEmpty() ? Optional.empty() : block.matching(stated.kwh()));
        sum.ifPresent(found -> intake.note(sheet.file, Totals.note("stated total", stated.kwh(), found)));
        return sum.isPresent();
    }

    private RefusalException mismatch(Stated stated) {
        return Totals.mismatch("stated total", stated.kwh(), (block.isEmpty() ? all : block).sum())
                .at(sheet.file.name(), stated.line())
                .refusal();
    }
}
