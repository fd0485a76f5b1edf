package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
        if (window != null)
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
            draft.missing(
                    "lookbackpercent",
                    "",
                    "The record has a ratchet with no months to look back on, which is not billed.");
        } else if (share != null) {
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
            draft.missing(
                    "demandratchetpercentage",
                    "",
                    "The record's demandratchetpercentage does not say which peak it applies to, and is not billed.");
    }

    private static List<Integer> setMonths(@Nullable Node flags) {
        if (flags == null) return List.of();
        List<Node> months = RateRecord.exactly(12, flags);
        return IntStream.range(0, 12)
                .filter(month -> !months.get(month).text().matches("|false|0(\\.0*)?"))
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

    private String unit(String... fields) {
        String unit = record.text(fields).toLowerCase(Locale.ROOT);
        return unit.isEmpty() ? "kw" : unit;
    }

    private void flat() {
        String field = "flatdemandstructure";
        Node structure = record.find(field);
        String unit = unit("flatdemandunit", "flatdemandunits");
        if (structure == null) return;
        if (record.text("flatdemandunit", "flatdemandunits").isEmpty()
                && !unit("demandunits").equals("kw"))
            draft.missing(
                    "demandunits",
                    "",
                    "The flat demand charge names no unit and is billed per kW, though demandunits is "
                            + record.text("demandunits") + ".");
        int count = structure.items().size();
        HourGrid grid = HourGrid.ofMonths(
                count == 1 && record.find("flatdemandmonths") == null
                        ? new int[12]
                        : RateRecord.exactly(12, record.require("flatdemandmonths", field)).stream()
                                .mapToInt(month -> RateRecord.index(month, count))
                                .toArray());
        boolean daily = unit.endsWith(" daily");
        for (int period : grid.used()) {
            PeriodTiers tiers = new PeriodTiers(structure.items().get(period), draft);
            if (tiers.isFree()) continue;
            String per = switch (unit.replace(" daily", "")) {
                case "kw" -> draft.billingKw();
                case "kva" -> "kva";
                case "hp" -> draft.horsepower();
                default -> "";
            };
            if (per.isEmpty() || (daily && tiers.isTiered())) {
                draft.missing(field, "", "The flat demand charge is per " + unit + ", and is not billed.");
                return;
            }
            if (!per.equals(InputNames.BILLING_KW) && record.amount("lookbackpercent") != null)
                draft.missing("lookbackpercent", "", "The ratchet is not applied to demand in " + unit + ".");
            String name = grid.used().size() == 1 ? "" : "-" + period;
            List<String> lines = new ArrayList<>(grid.when(period));
            lines.add("per: " + per);
            lines.addAll(tiers.demandLines(unit));
            draft.charge("demand" + name, "Demand" + name.replace("-", ", season "), field, lines);
        }
    }

    private void byPeriod() {
        String field = "demandratestructure";
        Node structure = record.find(field);
        String unit = unit("demandrateunit", "demandrateunits");
        if (structure == null) return;
        HourGrid grid = HourGrid.of(record, "demand", structure.items().size());
        boolean daily = unit.equals("kw daily");
        for (int period : grid.used()) {
            PeriodTiers tiers = new PeriodTiers(structure.items().get(period), draft);
            if (tiers.isFree()) continue;
            if (!unit.equals("kw") && (!daily || tiers.isTiered())) {
                draft.missing(field, "", "The time-of-use demand charge is per " + unit + ", and is not billed.");
                return;
            }
            draft.periods("demand_periods", "d", "demandweekdayschedule and demandweekendschedule", grid);
            // A period of one season is owed for that season's days, or a bill that straddles two would pay both whole.
            List<String> lines = new ArrayList<>(grid.when(period));
            lines.add("per: kw_d" + period);
            lines.addAll(tiers.demandLines(unit));
            draft.charge("tou-demand-" + period, "Demand, period " + period, field, lines);
        }
    }

    private void coincident() {
        String field = "coincidentratestructure";
        Node structure = record.find(field);
        String unit = unit("coincidentrateunit");
        if (structure == null) return;
        List<PeriodTiers> periods = structure.items().stream()
                .map(period -> new PeriodTiers(period, draft))
                .toList();
        if (periods.stream().allMatch(PeriodTiers::isFree)) return;
        if (periods.size() > 1 || !unit.equals("kw")) {
            draft.missing(
                    field,
                    "",
                    "The coincident demand charge depends on the hour of the system's peak, and is not billed.");
            return;
        }
        draft.optionalInput(
                "coincident_kw",
                "Demand at the system's peak",
                "kW",
                "The coincident demand charge is left out unless coincident_kw is given.");
        draft.charge(
                "coincident",
                "Coincident demand",
                field,
                Stream.concat(Stream.of("per: coincident_kw"), periods.get(0).demandLines(unit).stream())
                        .toList());
    }
}
