package org.rebill.meter.internal.period;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.meter.internal.layout.Column;
import org.rebill.meter.internal.layout.Layout;
import org.rebill.meter.internal.layout.Meaning;
import org.rebill.meter.internal.layout.PartNames;
import org.rebill.meter.internal.layout.Parts;
import org.rebill.meter.internal.layout.Role;
import org.rebill.meter.internal.layout.TariffInputs;
import org.rebill.meter.internal.layout.Totals;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Captions;
import org.rebill.meter.internal.table.Quantity;
import org.rebill.meter.internal.table.Row;

/**
 * Reads a bill's energy and demand. Until a bill's rows are joined, its figures are keyed by measure and part, as in
 * {@code kwh|period:peak}; {@link #finish} turns them into the inputs that tariffs take.
 */
final class RowMeasures {
    static final String NET = "kwh_net";

    private final MonthlyTable table;
    private final Captions captions;
    private final Intake intake;
    private final Overrides given;
    private final Map<String, Parts> energy = new LinkedHashMap<>();
    private final List<Column> demand;
    private final List<Column> reactive;
    private final Set<String> known;
    private final Map<String, List<String>> inputsOfParts = new HashMap<>();

    RowMeasures(MonthlyTable table, Captions captions, TariffInputs inputs, Intake intake) {
        this.table = table;
        this.captions = captions;
        this.intake = intake;
        given = intake.overrides();
        Layout layout = table.layout;
        energy.put(InputNames.KWH, new Parts(layout.all(Role.KWH), layout.all(Role.KWH_PART)));
        energy.put(
                InputNames.KWH_EXPORTED, new Parts(layout.all(Role.KWH_EXPORTED), layout.all(Role.KWH_EXPORTED_PART)));
        energy.put(NET, new Parts(layout.all(Role.KWH_NET), List.of()));
        energy.values().removeIf(parts -> parts.columns.isEmpty());
        demand = layout.all(Role.KW, Role.KW_PART);
        reactive = layout.all(Role.KVARH);
        known = inputs.own();
    }

    /** The key of a lone column's figure, by what its row or the user says of it. */
    String key(String measure, Meaning described) {
        Flow flow = described.flow() != null
                ? described.flow()
                : measure.equals(InputNames.KWH) && !table.has(Role.KWH_EXPORTED) && !table.has(Role.EXPORT_READING)
                        ? given.flow
                        : null;
        Unit unit = described.unit();
        String own = unit != null && unit.isReactive()
                ? (unit.isRate() ? "kvar" : "kvarh")
                : unit != null && unit.isRate()
                        ? InputNames.KW
                        : flow == Flow.RECEIVED ? InputNames.KWH_EXPORTED : flow == Flow.NET ? NET : measure;
        return described.part().isEmpty() ? own : own + "|" + described.part();
    }

    /** All that {@link #read} reads. */
    IntStream columns() {
        return Stream.concat(energy.values().stream().map(parts -> parts.columns), Stream.of(demand, reactive))
                .flatMap(List::stream)
                .mapToInt(Column::index);
    }

    void read(Row row, Meaning described, Map<String, String> figures) {
        energy.forEach((measure, parts) -> {
            boolean exports = measure.equals(InputNames.KWH_EXPORTED);
            Meaning own = energy.size() == 1 ? described : new Meaning(null, null, described.part(), null);
            BigDecimal total = parts.total(
                    column -> {
                        BigDecimal kwh = kilo(row, column, described);
                        // Some files write exports below zero.
                        if (kwh != null && exports) kwh = kwh.abs();
                        if (kwh != null && parts.columns.size() + column.name().length() > 1)
                            putPart(measure, column, kwh, figures);
                        return kwh;
                    },
                    !given.ignoreTotals);
            if (total != null && !parts.areAllInputs()) figures.put(key(measure, own), total.toPlainString());
        });
        BigDecimal highest = null;
        for (Column column : demand) {
            BigDecimal kw = rate(row, column);
            if (kw == null) continue;
            if (column.role() == Role.KW) {
                figures.put(
                        described.part().isEmpty() ? InputNames.KW : InputNames.KW + "|" + described.part(),
                        kw.toPlainString());
            } else {
                putPart(InputNames.KW, column, kw, figures);
                if (column.name().isEmpty()) highest = highest == null ? kw : highest.max(kw);
            }
        }
        // One period's demand says nothing of the others'.
        if (highest != null && demand.size() > 1) figures.putIfAbsent(InputNames.KW, highest.toPlainString());
        for (Column column : reactive) {
            BigDecimal number = rate(row, column);
            if (number != null) figures.put(column.unit() == Unit.KVAR ? "kvar" : "kvarh", number.toPlainString());
        }
    }

    private void putPart(String measure, Column column, BigDecimal value, Map<String, String> figures) {
        if (column.role() == Role.KWH && !column.name().isEmpty()) return;
        for (String input : column.name().isEmpty()
                ? inputsOfParts.computeIfAbsent(
                        measure + column.index(),
                        unused -> PartNames.inputs(measure, PartNames.inHeading(column.heading()), known))
                : List.of(column.name())) add(measure, input, value, figures);
    }

    private static void add(String measure, String input, BigDecimal value, Map<String, String> figures) {
        figures.merge(
                input,
                value.toPlainString(),
                (one, other) -> (measure.equals(InputNames.KW)
                                ? new BigDecimal(one).max(value)
                                : new BigDecimal(one).add(value))
                        .toPlainString());
    }

    private @Nullable BigDecimal rate(Row row, Column column) {
        BigDecimal number = table.number(row, column);
        Unit unit = requireNonNullElse(
                Quantity.of(row.cell(column.index())).unit(), requireNonNullElse(column.unit(), Unit.KW));
        return number == null ? null : number.scaleByPowerOfTen(unit.exponent);
    }

    @Nullable
    BigDecimal kilo(Row row, Column column, Meaning described) {
        BigDecimal number = table.number(row, column);
        if (number == null) return null;
        Unit unit = Quantity.of(row.cell(column.index())).unit();
        if (unit == null)
            unit = described.unit() != null && (energy.size() == 1 || column.unit() == null)
                    ? described.unit()
                    : column.unit();
        if (unit == null) unit = usualUnit(column);
        if (unit == null || (unit != described.unit() && (unit.isRate() || unit.isReactive())))
            throw Reason.BAD_INPUT.refusal(
                    "The unit of " + column.label() + " is " + (unit == null ? "not known" : unit.symbol),
                    unit == null
                            ? "Give it with --unit kwh, wh or mwh"
                            : "Give the energy in kWh, or " + column.option("kwh") + " if this is it");
        return number.scaleByPowerOfTen(unit.exponent);
    }

    private @Nullable Unit usualUnit(Column column) {
        if (given.unit != null) return given.unit;
        if (captions.unit != null) return captions.unit;
        return energy.values().stream()
                .flatMap(parts -> parts.columns.stream())
                .flatMap(other -> Stream.ofNullable(other.unit()))
                .findFirst()
                .orElse(column.named() ? Unit.KWH : null);
    }

    /** Whether figures are a tariff's inputs as they stand. */
    static boolean areFinished(Map<String, String> figures) {
        for (var figure : figures.entrySet()) {
            if (figure.getKey().indexOf('|') >= 0
                    || figure.getKey().equals(NET)
                    || figure.getValue().startsWith("-")) return false;
        }
        return true;
    }

    /** A bill's figures as a tariff's inputs. Refused if they contradict one another. Only a reversal's kWh may be negative. */
    Map<String, String> finish(Map<String, String> figures, boolean isReversal) {
        if (areFinished(figures)) return figures;
        Map<String, String> inputs = new LinkedHashMap<>();
        Map<List<String>, BigDecimal> sums = new LinkedHashMap<>();
        figures.forEach((key, text) -> {
            String[] halves = key.split("\\|", 2);
            if (halves.length == 1) {
                inputs.put(key, key.equals(InputNames.KWH_EXPORTED) ? text.replace("-", "") : text);
                return;
            }
            BigDecimal value = new BigDecimal(halves[0].equals(InputNames.KWH_EXPORTED) ? text.replace("-", "") : text);
            sums.merge(
                    List.of(halves[0], PartNames.breakdown(halves[1])),
                    value,
                    halves[0].equals(InputNames.KW) ? BigDecimal::max : BigDecimal::add);
            PartNames.inputs(halves[0], halves[1], known).forEach(input -> add(halves[0], input, value, inputs));
        });
        sums.forEach((key, sum) -> {
            String stated = inputs.putIfAbsent(key.get(0), sum.toPlainString());
            if (stated != null
                    && !key.get(0).equals(InputNames.KW)
                    && !given.ignoreTotals
                    && !Parts.agree(new BigDecimal(stated), sum, figures.size()))
                throw Totals.mismatch("bill's total", new BigDecimal(stated), sum)
                        .refusal();
        });
        settleNet(inputs);
        if (!isReversal && inputs.getOrDefault(InputNames.KWH, "").startsWith("-"))
            throw Reason.BAD_INPUT.refusal(
                    "kWh is \"" + inputs.get(InputNames.KWH) + "\", which is negative",
                    "If the column is net of exports, give --flow net; otherwise check the meter readings for a swap or a rollover");
        return inputs;
    }

    private void settleNet(Map<String, String> inputs) {
        String text = inputs.remove(NET);
        if (text == null) return;
        BigDecimal net = new BigDecimal(text);
        String delivered = inputs.get(InputNames.KWH);
        String received = inputs.get(InputNames.KWH_EXPORTED);
        if (delivered == null) {
            inputs.put(
                    InputNames.KWH,
                    (received == null ? net.max(BigDecimal.ZERO) : net.add(new BigDecimal(received))).toPlainString());
            if (received == null && net.signum() < 0)
                inputs.put(InputNames.KWH_EXPORTED, net.negate().toPlainString());
            return;
        }
        BigDecimal implied = new BigDecimal(delivered).subtract(net);
        if (received == null && implied.signum() > 0) {
            inputs.put(InputNames.KWH_EXPORTED, implied.toPlainString());
            intake.note(table.table.file(), "exports are taken as the energy delivered less the net energy.");
        }
        BigDecimal difference =
                new BigDecimal(delivered).subtract(new BigDecimal(inputs.getOrDefault(InputNames.KWH_EXPORTED, "0")));
        // Some bills show a month of net exports as zero.
        boolean agrees = Parts.agree(net, difference, 3) || (net.signum() == 0 && difference.signum() < 0);
        if (!agrees && !given.ignoreTotals)
            throw Reason.READS.refusal(
                    "The net energy is " + text + " kWh, but delivered less received is " + difference.toPlainString(),
                    "Correct the row, or add --ignore-totals if the net figure is for something else");
    }
}
