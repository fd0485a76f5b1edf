package org.rebill.meter.internal.layout;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.meter.internal.source.Flow;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.table.Heading;

/**
 * Finds the columns of energy and demand. Any that could change a bill gets a role, or a reason why it cannot, or refuses
 * the file until the user gives one.
 */
final class QuantityGuess {
    static final String MONEY =
            "cost|price|credit|amount|charge|\\bfees?\\b|\\btax|[$\u20ac\u00a3\u00a2]|dollar|\\b(usd|cad|eur|cents?)\\b|\\brate\\b(?!\\W?[1-9a-e]\\b)|montant|cout|prix|frais|(/|per )[km]?wh?\\b|saving";
    private static final String QUANTITY =
            "usage|value|valeur|consum|consomm|quantit|energ|\\buse[d]?\\b|\\bload\\b(?! date)|demand|puissance|^units$|volume";
    private static final String NOT_A_QUANTITY =
            "\\b(id|code|date|time|days?|hours|type|number|no|count)$|multiplier|carbon|co2|emission|%|percent|factor|degree|temp";
    private static final String AVERAGE =
            "\\b(avg|average|mean|moy(en(ne)?)?)\\b|(per |par |/ ?)(day|d|j|jour)\\b|daily";
    private static final String ANOTHER_TIME =
            "(last|prior|prev\\w*) (year|yr|month|period|bill|usage|kwh)|year.(ago|earlier|before)|\\b(ytd|ly|py)\\b|to.date|annual|12.month|rolling|derni|preced"
                    + "|forecast|projected|budget|target|neighbo|similar|efficient|typical|change|variance|\\bvs\\b|baseline|allowance|normali[sz]ed|(per |/ ?)(sq|ft|m2|sf)|intensity";
    private static final String DIAL =
            "\\bread(ing)?s?\\b|register|cumul|\\bdials?\\b|\\bindex\\b|counter|odometer|releve|lecture";
    private static final String EARLIER =
            "\\b(prev(ious)?|prior|start(ing)?|begin(ning)?|old|last|opening|from|ancien\\w*|preced\\w*)\\b";
    private static final String AS_BILLED = "bill|factur";

    private final Draft draft;
    private final boolean bills;
    private final Map<Role, List<Integer>> candidates = new EnumMap<>(Role.class);
    private final List<Integer> production = new ArrayList<>();
    private final List<Integer> averages = new ArrayList<>();
    private boolean anyForeign;

    private QuantityGuess(Draft draft, boolean bills) {
        this.draft = draft;
        this.bills = bills;
    }

    /** Returns whether the table is wholly of gas or water. */
    static boolean of(Draft draft, boolean bills) {
        return new QuantityGuess(draft, bills).guess();
    }

    private boolean guess() {
        draft.open().forEach(this::sort);
        if (!bills && !hasEnergy()) takeRatesForEnergy();
        for (int column : List.copyOf(of(Role.KW))) {
            if (bills
                    || draft.meaning(column).flow() != Flow.RECEIVED
                    || isPeak(column)
                    || !of(Role.KWH_EXPORTED).isEmpty()) continue;
            of(Role.KW).remove(Integer.valueOf(column));
            of(Role.KWH_EXPORTED).add(column);
        }
        boolean electricUnits = draft.with(Role.UNIT, Role.CHANNEL).stream()
                .flatMap(column -> draft.cells(column).stream())
                .anyMatch(cell -> Heading.unit(cell) != null);
        if (anyForeign
                && !electricUnits
                && draft.open(column -> Alternatives.isNameless(draft, column)).isEmpty()
                && !draft.isGiven(Role.READING)
                && Stream.concat(
                                draft.with(Role.KWH, Role.KWH_PART, Role.KWH_NET, Role.KW).stream(),
                                candidates.values().stream().flatMap(List::stream))
                        .noneMatch(column -> draft.isGiven(column)
                                || draft.meaning(column).unit() != null
                                || !draft.says(column, DIAL)
                                || draft.says(column, "electri"))) return true;
        Alternatives alternatives = new Alternatives(draft, bills);
        for (Role role : List.of(Role.KWH_NET, Role.KWH_EXPORTED, Role.KWH, Role.KVARH))
            alternatives.settleEnergy(role, of(role));
        alternatives.requireGenerationIsNoSupply();
        alternatives.settleDemand(of(Role.KW));
        for (Role role : List.of(
                Role.READING,
                Role.PREVIOUS_READING,
                Role.EXPORT_READING,
                Role.PREVIOUS_EXPORT_READING,
                Role.KW_READING)) alternatives.settleDials(role, of(role));
        averages.forEach(column -> draft.ignore(column, "it is an average"));
        for (int column : production) {
            if (draft.has(Role.KWH_EXPORTED, Role.KWH_EXPORTED_PART, Role.KWH_NET))
                draft.ignore(column, "it is energy produced on site, and another column gives what went to the grid");
            else if (!alternatives.ignoreIfEmpty(column))
                throw draft.doubt(
                        column,
                        "The column " + draft.column(column).label()
                                + " holds energy produced on site, which may or may not have gone to the grid",
                        "kwh_exported if it did, or ignore");
        }
        return false;
    }

    private List<Integer> of(Role role) {
        return candidates.computeIfAbsent(role, unused -> new ArrayList<>());
    }

    private boolean hasEnergy() {
        return !of(Role.KWH).isEmpty()
                || !of(Role.KWH_NET).isEmpty()
                || draft.has(Role.KWH, Role.KWH_PART, Role.KWH_NET);
    }

    private void sort(int column) {
        Meaning meaning = draft.meaning(column);
        boolean numeric = draft.isNumeric(column);
        if (!numeric
                && !draft.cells(column).isEmpty()
                && (meaning.unit() == null || draft.says(column, NOT_A_QUANTITY))) return;
        // "Solar Credit (kWh)" is energy.
        boolean inEnergy = meaning.unit() != null
                && !draft.heading(column)
                        .matches(
                                "(?i).*([$/\u00a2\u20ac\u00a3]|\\bper\\b|cost|price|charge|\\brate\\b|cent|dollar|tax|prix|co.t|montant).*");
        if (draft.says(column, MONEY) && !inEnergy) return;
        if (draft.mostly(column, cell -> cell.matches(".*[$\u20ac\u00a3].*"))) return;
        Unit unit = meaning.unit();
        if (meaning.other() == Meaning.Other.COMMODITY || meaning.other() == Meaning.Other.MEASURE) {
            anyForeign |= meaning.other() == Meaning.Other.COMMODITY && numeric;
            draft.ignore(column, "it is " + meaning.other().words);
            return;
        }
        boolean named = unit != null
                || meaning.flow() != null
                || meaning.other() != null
                || draft.says(column, QUANTITY + "|" + DIAL)
                || !meaning.part().isEmpty();
        if (!named
                || (unit == null && draft.says(column, NOT_A_QUANTITY))
                || draft.says(column, "%|percent|co2|carbon|emission")) return;
        boolean rate = unit != null ? unit.isRate() : draft.says(column, "demand|puissance");
        if (draft.says(column, ANOTHER_TIME) && !(draft.says(column, DIAL) && bills))
            draft.ignore(column, "it is a comparison, and not this row's use");
        else if (draft.says(column, AVERAGE) && (bills || !rate)) averages.add(column);
        else if (meaning.other() == Meaning.Other.PRODUCTION) production.add(column);
        else if (unit != null && unit.isReactive()) of(Role.KVARH).add(column);
        else if (isDial(column)) of(dialRole(column, meaning, rate)).add(column);
        else
            of(rate
                            ? Role.KW
                            : meaning.flow() == Flow.NET && isAsBilled(draft, column) && bills
                                    ? Role.KWH
                                    : roleOf(meaning.flow()))
                    .add(column);
    }

    private static Role roleOf(@Nullable Flow flow) {
        return flow == Flow.NET ? Role.KWH_NET : flow == Flow.RECEIVED ? Role.KWH_EXPORTED : Role.KWH;
    }

    /** Among intervals a "reading" is often the use itself, so there the heading must be plain and the values must grow. */
    private boolean isDial(int column) {
        if (bills) return draft.says(column, DIAL) && !draft.says(column, "usage|consum|\\buse[d]?\\b|diff");
        return draft.says(column, "register|cumul|\\bdials?\\b|\\bindex\\b|counter|odometer|meter read")
                && Growth.of(draft, column).mostly();
    }

    private Role dialRole(int column, Meaning meaning, boolean rate) {
        boolean earlier = draft.says(column, EARLIER) && !draft.says(column, "from (the )?(grid|utility)");
        if (rate) return earlier ? Role.IGNORE : Role.KW_READING;
        if (meaning.flow() == Flow.RECEIVED) return earlier ? Role.PREVIOUS_EXPORT_READING : Role.EXPORT_READING;
        return earlier ? Role.PREVIOUS_READING : Role.READING;
    }

    /** With no column of energy, an average kW over each read gives it. */
    private void takeRatesForEnergy() {
        List<Integer> rates = List.copyOf(of(Role.KW));
        if (rates.isEmpty() && of(Role.READING).isEmpty() && !draft.has(Role.KW, Role.READING)) {
            of(Role.KWH).addAll(averages);
            List<Integer> unnamed =
                    draft.open(column -> draft.isNumeric(column) && !draft.says(column, MONEY + "|" + NOT_A_QUANTITY));
            if (!hasEnergy()
                    && of(Role.KWH_EXPORTED).isEmpty()
                    && production.isEmpty()
                    && unnamed.size() == 1
                    && (!anyForeign || draft.has(Role.UNIT))) of(Role.KWH).addAll(unnamed);
        }
        boolean peaksOnly = !rates.isEmpty() && rates.stream().allMatch(this::isPeak);
        if (peaksOnly
                && draft.intake.overrides().unit == null
                && of(Role.READING).isEmpty())
            throw draft.table.fault(
                    "The column " + draft.heading(rates.get(0)) + " holds peaks, which do not give the energy used",
                    "Download the kWh; if these are averages, say so with --unit kw");
        for (int column : rates) {
            if ((isPeak(column) && !peaksOnly) || !of(Role.READING).isEmpty()) continue;
            Meaning meaning = draft.meaning(column);
            if (meaning.flow() == null && meaning.part().isEmpty() && rates.size() == 1) continue;
            of(Role.KW).remove(Integer.valueOf(column));
            of(roleOf(meaning.flow())).add(column);
        }
    }

    private boolean isPeak(int column) {
        return draft.says(column, "max|(?<!on.|off.|mid.)peak");
    }

    static boolean isAsBilled(Draft draft, int column) {
        return draft.says(column, AS_BILLED);
    }
}
