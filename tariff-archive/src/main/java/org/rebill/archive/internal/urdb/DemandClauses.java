package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.tariff.InputNames;

/** Writes a record's demand charges, and how their demand is found. */
final class DemandClauses {
    private final RateRecord record;
    private final Draft draft;

    DemandClauses(RateRecord record, Draft draft) {
        this.record = record;
        this.draft = draft;
    }

    /** The window and the ratchet, which energy tiers per kW use too. */
    void measuring() {
        BigDecimal window = record.amount("demandwindow");
        if (window != null
                && (window.signum() < 0
                        || window.stripTrailingZeros().scale() > 0
                        || window.precision() - window.scale() > 3))
            draft.doubt(
                    "demandwindow",
                    "The record's demand window, " + Draft.plain(window)
                            + ", is no number of minutes, and is not applied.");
        else if (window != null)
            draft.add(
                    "billing_demand",
                    "window: {value: " + window.stripTrailingZeros().toPlainString() + "m, section: demandwindow}");
        BigDecimal share = record.amount("lookbackpercent");
        BigDecimal range = record.amount("lookbackrange");
        List<Integer> months = setMonths(record.find("lookbackmonths"));
        if (share != null && (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0))
            throw requireNonNull(record.find("lookbackpercent"))
                    .fault("lookbackpercent is " + share + ", which is not a fraction", "Write 80% as 0.8");
        if (share != null && range == null && months.isEmpty()) {
            draft.doubt(
                    "lookbackpercent", "The record has a ratchet with no months to look back on, which is not billed.");
        } else if (share != null) {
            if (record.find("flatdemandstructure") != null
                    && measure("flatdemandunit").equals("kva")) draft.ratcheted = "kva";
            draft.demand(draft.ratcheted);
            draft.add(
                    "billing_demand",
                    "ratchet:\n  cite: "
                            + (range == null
                                    ? Draft.inferred(
                                            "lookbackmonths",
                                            "the record gives no range, so it looks back over the rest of a year")
                                    : Draft.cite("lookbackpercent"))
                            + "\n  percent: " + Draft.plain(share.movePointRight(2)) + "%\n  months: "
                            + (range == null ? "11" : range.stripTrailingZeros().toPlainString())
                            + (months.isEmpty() || months.size() == 12
                                    ? ""
                                    : "\n  cycles: " + HourGrid.months(months)));
        }
        if (!setMonths(record.find("demandratchetpercentage")).isEmpty())
            draft.doubt(
                    "demandratchetpercentage",
                    "The record's demandratchetpercentage does not say which peak it applies to, and is not billed.");
    }

    private static List<Integer> setMonths(@Nullable Node flags) {
        if (flags == null) return List.of();
        List<Node> months = RateRecord.exactly(12, flags);
        return IntStream.range(0, 12)
                .filter(month ->
                        !RateRecord.unwrapped(months.get(month)).textOr("").matches("(?i)|false|0(\\.0*)?"))
                .boxed()
                .toList();
    }

    void charges() {
        flat();
        byPeriod();
        coincident();
        if (record.amount("lookbackpercent") != null && draft.has("demand_periods"))
            draft.missing(
                    "lookbackpercent",
                    "",
                    "The ratchet is not applied to time-of-use demand, which is billed on each period's own peak.");
        BigDecimal reactive = record.amount("demandreactivepowercharge");
        if (reactive == null) return;
        draft.charge(
                "reactive",
                "Reactive demand",
                "demandreactivepowercharge",
                List.of("when: {given: kvar}", "per: kvar", "price: " + Draft.plain(reactive)));
        draft.missing(
                "demandreactivepowercharge",
                "{not: {given: kvar}}",
                "The reactive demand charge is left out unless kvar or kVARh reads are given.");
    }

    private String unit(String field) {
        String unit = record.text(field).toLowerCase(Locale.ROOT);
        if (!unit.matches("|(kw|kva|hp)( daily)?"))
            throw requireNonNull(record.find(field))
                    .fault(
                            "The unit " + record.text(field) + " is not known",
                            "Use kW, kVA or hp, with or without daily");
        return unit.isEmpty() ? "kw" : unit;
    }

    private String measure(String unitField) {
        return unit(unitField).replace(" daily", "");
    }

    /** Those of the periods in use that have a price. */
    private Map<Integer, PeriodTiers> priced(String field, List<Integer> periods) {
        Map<Integer, PeriodTiers> priced = new LinkedHashMap<>();
        for (int period : periods) {
            PeriodTiers tiers = new PeriodTiers(requireNonNull(record.find(field)), field, period, draft);
            if (!tiers.isFree()) priced.put(period, tiers);
        }
        return priced;
    }

    /** Whether a structure has any price at all. One that has none needs no schedule. */
    private boolean hasPrices(String field) {
        Node structure = record.find(field);
        return structure != null
                && IntStream.range(0, structure.items().size())
                        .anyMatch(period -> !structure.items().get(period).isEmptyList()
                                && !new PeriodTiers(structure, field, period, new Draft()).isFree());
    }

    private int periods(String field) {
        return requireNonNull(record.find(field)).items().size();
    }

    private void flat() {
        String field = "flatdemandstructure";
        if (!hasPrices(field)) return;
        if (record.text("flatdemandunit").isEmpty()
                && !record.text("demandunits").matches("(?i)|kw"))
            draft.missing(
                    "demandunits",
                    "",
                    "The flat demand charge names no unit and is billed per kW, though demandunits is "
                            + record.text("demandunits") + ".");
        int count = periods(field);
        HourGrid grid = HourGrid.ofMonths(
                count == 1 && record.find("flatdemandmonths") == null
                        ? new int[12]
                        : RateRecord.exactly(12, record.require("flatdemandmonths", field)).stream()
                                .mapToInt(month -> RateRecord.index(month, count))
                                .toArray());
        priced(field, grid.used()).forEach((period, tiers) -> {
            String per = draft.demand(measure("flatdemandunit"));
            if (!per.equals(InputNames.BILLING_KW) && record.amount("lookbackpercent") != null)
                draft.missing(
                        "lookbackpercent",
                        "",
                        "The ratchet is not applied to demand in " + measure("flatdemandunit") + ".");
            String name = grid.used().size() == 1 ? "" : "-" + period;
            charge(
                    "demand" + name,
                    "Demand" + name.replace("-", ", season "),
                    field,
                    grid.when(period),
                    per,
                    tiers.demandLines(unit("flatdemandunit")));
        });
    }

    private void byPeriod() {
        String field = "demandratestructure";
        if (!hasPrices(field)) return;
        HourGrid grid = HourGrid.of(record, "demand", periods(field));
        Map<Integer, PeriodTiers> priced = priced(field, grid.used());
        String measure = measure("demandrateunit");
        priced.forEach((period, tiers) -> {
            String per = measure + "_d" + period;
            // No meter reads horsepower, so it is the connected load in every period.
            if (!measure.equals("hp"))
                draft.periods("demand_periods", "d", "demandweekdayschedule and demandweekendschedule", grid);
            else if (!grid.sharesAMonth(priced.keySet())) per = draft.demand(measure);
            else
                per = "{value: " + draft.demand(measure) + ", cite: "
                        + Draft.inferred(field, "the whole connected load is taken to run in each period") + "}";
            // A period of one season is owed for that season's days, or a bill that straddles two would pay both whole.
            charge(
                    "tou-demand-" + period,
                    "Demand, period " + period,
                    field,
                    grid.when(period),
                    per,
                    tiers.demandLines(unit("demandrateunit")));
        });
    }

    /** No record says when the system peaked, so the user gives the demand at that time. */
    private void coincident() {
        String field = "coincidentratestructure";
        if (!hasPrices(field)) return;
        int count = periods(field);
        HourGrid grid = count == 1
                ? HourGrid.ofMonths(new int[12])
                : HourGrid.ofEveryDay(record.require("coincidentschedule", field), count);
        Map<Integer, PeriodTiers> priced = priced(field, grid.used());
        String measure = measure("coincidentrateunit");
        priced.forEach((period, tiers) -> {
            boolean apart = grid.sharesAMonth(priced.keySet());
            String input = "coincident_" + measure + (apart ? "_" + period : "");
            draft.optionalInput(
                    input,
                    "Demand at the system's peak"
                            + (apart ? ", in period " + period : grid.goesByTheHour() ? ", in the priced hours" : ""),
                    Map.of("kw", "kW", "kva", "kVA").getOrDefault(measure, measure),
                    "The coincident demand charge is left out unless " + input + " is given.");
            String name = priced.size() == 1 ? "" : "-" + period;
            charge(
                    "coincident" + name,
                    "Coincident demand" + name.replace("-", ", period "),
                    field,
                    grid.when(period),
                    input,
                    tiers.demandLines(unit("coincidentrateunit")));
        });
    }

    private void charge(String id, String label, String field, List<String> when, String per, List<String> prices) {
        draft.charge(
                id,
                label,
                field,
                Stream.of(when, List.of("per: " + per), prices)
                        .flatMap(List::stream)
                        .toList());
    }
}
