package org.rebill.cli.layouts;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rebill.cli.layouts.HistoryRow.Kind;

/** Writes the known bill history in a random layout. */
final class HistoryLayouts {
    private final Dice dice;
    private final Draft<HistoryRow> draft;
    private final Wording wording;
    private final Notation notation;
    private final boolean dials;
    private final boolean openingRow;
    private final int multiplier;
    private final boolean showsExports;
    private final boolean showsEstimate;
    private final KnownTariff tariff;
    private final List<KnownBill> bills;
    private boolean gasRows;

    private HistoryLayouts(Dice dice) {
        this.dice = dice;
        draft = new Draft<>(dice);
        wording = draft.wording;
        notation = draft.notation;
        dials = dice.percent(30);
        openingRow = dials && dice.percent(50);
        multiplier = dials ? dice.pick(List.of(1, 10, 40)) : 1;
        showsExports = dice.percent(55);
        showsEstimate = dice.percent(60);
        // Beside a multiplier, nobody could tell whether a demand has been multiplied yet.
        tariff = new KnownTariff(!dials && dice.percent(35), multiplier == 1 && dice.percent(60));
        bills = KnownHistory.bills(showsExports, showsEstimate);
    }

    static Layout write(Dice dice, Path folder) throws IOException {
        HistoryLayouts history = new HistoryLayouts(dice);
        Containers.Written written = Containers.write(history.draft, folder, List.of(history.rows()));
        return new Layout(written.file(), written.firstLines(), history.draft.truth, history.tariff, history.bills);
    }

    private List<List<Cell>> rows() {
        PeriodColumns.add(draft, openingRow);
        if (dials) {
            addDials();
        }
        if (!dials || dice.percent(50)) {
            addUse();
        }
        addMoney();
        addOthers();
        draft.maybeShuffleColumns();
        List<HistoryRow> rows = new ArrayList<>();
        if (openingRow) {
            rows.add(new HistoryRow(bills.get(0), Kind.OPENING));
        }
        for (KnownBill bill : bills) {
            rows.add(new HistoryRow(bill, Kind.BILL));
            if (gasRows) {
                rows.add(new HistoryRow(bill, Kind.GAS));
            }
        }
        boolean byYear = dice.percent(12);
        Map<Integer, List<HistoryRow>> groups = draft.ordered(rows).stream()
                .collect(Collectors.groupingBy(
                        row -> byYear ? row.readDate().getYear() : 0, LinkedHashMap::new, Collectors.toList()));
        return draft.rows(
                groups.values().stream()
                        .map(group -> new Draft.Block<>("", group))
                        .toList(),
                gasRows ? Draft.Totals.NONE : Draft.Totals.OF_BLOCKS_AND_FILE);
    }

    private void addDials() {
        addRegister(Phrase.PREVIOUS_READING, Phrase.READING, "reading", 48213, KnownBill::kwh);
        if (showsExports) {
            addRegister(
                    Phrase.PREVIOUS_EXPORT_READING,
                    Phrase.EXPORT_READING,
                    "export_reading",
                    7356,
                    KnownBill::exportedKwh);
        }
        draft.truth.option("--multiplier", Integer.toString(multiplier));
        if (multiplier > 1 && dice.percent(20)) {
            draft.title(wording.say(Phrase.MULTIPLIER), Integer.toString(multiplier));
        } else if (multiplier > 1 || dice.percent(40)) {
            draft.add(Phrase.MULTIPLIER, "multiplier", row -> Cell.of(multiplier));
        }
    }

    private void addRegister(
            Phrase previous, Phrase present, String role, int opening, Function<KnownBill, BigDecimal> kwh) {
        Function<LocalDate, Cell> reading = day -> notation.dials(bills.stream()
                .filter(bill -> !bill.to().isAfter(day))
                .map(bill -> kwh.apply(bill).divideToIntegralValue(BigDecimal.valueOf(multiplier)))
                .reduce(BigDecimal.valueOf(opening), BigDecimal::add));
        if (!openingRow) {
            draft.add(
                    previous,
                    "previous_" + role,
                    row -> reading.apply(row.bill().from().minusDays(1)));
        }
        draft.add(present, role, row -> reading.apply(row.readDate()));
    }

    private void addUse() {
        Unit unit = dials || dice.percent(80) ? Unit.KWH : dice.pick(List.of(Unit.WH, Unit.MWH));
        UseColumns<HistoryRow> use = new UseColumns<>(
                draft, unit, dials ? UseColumns.UnitPlace.HEADING : UseColumns.anyPlace(dice, unit), 60);
        List<String> directions = wording.pair(Phrase.DELIVERED, Phrase.RECEIVED);
        Function<HistoryRow, BigDecimal> kwh = row -> row.of(KnownBill::kwh);
        if (tariff.byPeriod() || (!dials && dice.percent(15))) {
            addParts(use);
            if (dice.percent(50)) {
                addForBills(use.column(wording.say(Phrase.WHOLE_USE), unit.option(), kwh));
            }
        } else {
            gasRows = use.place == UseColumns.UnitPlace.COLUMN && !showsExports && dice.percent(70);
            addForBills(use.whole(
                    showsExports ? directions.get(0) : wording.say(gasRows ? Phrase.VALUE : Phrase.USE), kwh));
        }
        if (showsExports) {
            addForBills(use.column(
                    wording.orMeaningless(directions.get(1)), "kwh_exported", row -> row.of(KnownBill::exportedKwh)));
            if (dice.percent(30)) {
                addForBills(use.column(
                        wording.say(Phrase.NET),
                        "kwh_net",
                        row -> row.of(bill -> bill.kwh().subtract(bill.exportedKwh()))));
            }
        } else {
            draft.truth.option("--flow", "delivered");
        }
        use.addUnits(gasRows, row -> row.kind() == Kind.GAS);
    }

    private void addParts(UseColumns<HistoryRow> use) {
        if (tariff.byPeriod() || dice.percent(50)) {
            List<String> periods = wording.pair(Phrase.ON_PEAK, Phrase.OFF_PEAK);
            addForBills(use.column(
                    periods.get(0), tariff.byPeriod() ? "kwh_peak" : "kwh_part", row -> row.of(KnownBill::peakKwh)));
            addForBills(use.column(
                    periods.get(1),
                    tariff.byPeriod() ? "kwh_off_peak" : "kwh_part",
                    row -> row.of(KnownBill::offPeakKwh)));
        } else {
            String tier = wording.say(Phrase.TIER);
            BigDecimal limit = BigDecimal.valueOf(1000);
            addForBills(use.column(
                    tier + " 1", "kwh_part", row -> row.of(bill -> bill.kwh().min(limit))));
            addForBills(use.column(
                    tier + " 2",
                    "kwh_part",
                    row -> row.of(bill -> bill.kwh().max(limit).subtract(limit))));
        }
    }

    private void addMoney() {
        boolean gasColumns = !gasRows && !dials && dice.percent(10);
        boolean itemized = !gasRows && !gasColumns && dice.percent(15);
        if (itemized) {
            addForBills(Column.summed(
                    wording.heading(Phrase.FIXED_COST),
                    "ignore",
                    row -> row.of(bill -> KnownTariff.FIXED),
                    notation::money));
            addForBills(Column.summed(
                    wording.heading(Phrase.ENERGY_COST),
                    "ignore",
                    row -> row.of(tariff::energyCharge),
                    notation::money));
        }
        String billed = wording.say(gasColumns ? Phrase.ELECTRIC_COST : Phrase.BILLED);
        if (!gasColumns && !itemized) {
            billed = wording.orMeaningless(billed);
        }
        addForBills(Column.summed(
                wording.heading(billed),
                "billed",
                row -> row.of(tariff::total).setScale(2, RoundingMode.UNNECESSARY),
                notation::money));
        if (gasColumns) {
            draft.add(Phrase.GAS_USE, "ignore", row -> Cell.of(row.bill().days() * 3 - 41));
            draft.add(
                    Phrase.GAS_COST,
                    "ignore",
                    row -> notation.money(BigDecimal.valueOf(row.bill().days() * 187, 2)));
        }
    }

    private void addOthers() {
        if (tariff.withDemand()) {
            addForElectricBills(100, Phrase.DEMAND, "kw", bill -> notation.number(bill.kw()));
        }
        if (showsEstimate) {
            draft.add(wording.<HistoryRow>estimates(
                    row -> row.kind() == Kind.BILL && row.bill().estimate() == KnownBill.Estimate.YES));
        }
        addForElectricBills(15, Phrase.DAILY_USE, "ignore", bill -> notation.number(perDay(bill.kwh(), bill)));
        addForElectricBills(10, Phrase.DAILY_COST, "ignore", bill -> notation.money(perDay(tariff.total(bill), bill)));
        addForElectricBills(
                10,
                Phrase.LAST_YEAR,
                "ignore",
                bill -> notation.number(bill.offPeakKwh().add(BigDecimal.valueOf(313))));
        draft.maybeIgnored(
                15, Phrase.TEMPERATURE, row -> Cell.of(11 + row.readDate().getDayOfYear() % 23L));
    }

    private void addForBills(Column<HistoryRow> column) {
        draft.add(column.emptyWhere(row -> row.kind() == Kind.OPENING));
    }

    private void addForElectricBills(int percent, Phrase heading, String role, Function<KnownBill, Cell> cell) {
        if (dice.percent(percent)) {
            draft.add(heading, role, row -> row.kind() == Kind.BILL ? cell.apply(row.bill()) : Cell.EMPTY);
        }
    }

    private static BigDecimal perDay(BigDecimal amount, KnownBill bill) {
        return amount.divide(BigDecimal.valueOf(bill.days()), 2, RoundingMode.HALF_UP);
    }
}
