package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNullElse;

import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Clauses;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.CustomerClass;
import org.rebill.engine.internal.tariff.Fee;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Proration;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Reads one version's file, and reports all its problems together. */
public final class VersionReader {
    private static final String KEYS =
            "format title class source sources cite amends effective first_cycle_from read_day inputs readings rounding round_total rate_change splitting proration seasons holidays time_of_use demand_periods billing_demand net_metering prices events quantities conditions carry charges totals fees gross eligibility notes refusals terms";

    private final Problems problems = new Problems();
    private final Filing filing;
    private final List<Rider> riders;
    private final UtilityFile shared;
    private final Node root;
    private final Utility utility;
    private final Figures figures;
    private final Declarations declared;
    private final ValueReader values;

    VersionReader(Filing filing, WholeVersion whole, UtilityFile shared) {
        this.filing = filing;
        this.shared = shared;
        riders = whole.riders();
        root = whole.root();
        problems.allowOnly(root, KEYS + " " + TenureReader.KEYS);
        utility = shared.with(root, problems);
        figures = new Figures(problems, utility);
        declared = new Declarations(root, shared.root(), figures, problems);
        values = new ValueReader(root, declared, figures, problems);
    }

    /** {@code findRider} gives the rider that a node names. */
    public static FiledVersion read(
            Filing filing, String scheduleName, UtilityFile shared, Function<Node, Rider> findRider) {
        return new VersionReader(filing, WholeVersion.of(filing, scheduleName, findRider), shared).read();
    }

    FiledVersion read() {
        CalendarReader calendars = new CalendarReader(root, declared, figures, problems);
        TimeOfUse timeOfUse = section("time_of_use", node -> calendars.timeOfUse(node, utility.zone()));
        TimeOfUse demandHours = root.has("demand_periods")
                ? section("demand_periods", node -> calendars.timeOfUse(node, utility.zone()))
                : timeOfUse;
        if (timeOfUse != null) {
            values.offer(Measure.byPeriod(Measure.Kind.KWH, timeOfUse), true);
            values.offer(Measure.byPeriod(Measure.Kind.KWH_EXPORTED, timeOfUse), false);
        }
        if (demandHours != null) {
            values.offer(Measure.byPeriod(Measure.Kind.KW, demandHours), false);
            values.offer(
                    Measure.byPeriod(Measure.Kind.KVA, demandHours).stream()
                            .filter(measure -> !isOwnName(measure.name()))
                            .toList(),
                    false);
        }
        MeteringReader metering = new MeteringReader(declared, figures, values, problems);
        List<Carry> carries = new ArrayList<>(
                requireNonNullElse(section("net_metering", node -> metering.netMetering(node, timeOfUse)), List.of()));
        Node billingDemand = root.find("billing_demand");
        if (billingDemand != null)
            values.defer(InputNames.BILLING_KW, billingDemand, () -> metering.billingKw(billingDemand));
        problems.attempt(values::readNamed);
        Version.Demand demand = section("billing_demand", metering::demand);

        for (String key : List.of("title", "effective", "charges")) problems.attempt(() -> root.get(key));
        ChargeReader chargeReader = new ChargeReader(values, declared, figures, problems);
        requireFewCharges();
        List<Charge> charges = list("charges", chargeReader::charge);
        List<Fee> fees = list("fees", chargeReader::fee);
        carries.addAll(requireNonNullElse(
                section("carry", node -> problems.each(node.entries(), this::carry)), List.of()));
        list("totals", this::printedTotal);
        Provisions provisions = provisions();
        Optional<LocalDate> effective = section("effective", this::effective);
        Tenure tenure =
                problems.attempt(() -> TenureReader.read(filing, root, utility, figures, problems), Tenure.OPEN);
        Map<String, Value> recalled = values.recalled();
        Clauses clauses = problems.attempt(() -> Clauses.of(charges, carries, values.named(), recalled), Clauses.NONE);
        Version version = new Version(
                filing.id(),
                requireNonNullElse(section("title", Node::text), ""),
                requireNonNullElse(
                        section("source", node -> node.oneOf(utility.sources().keySet())), ""),
                utility,
                effective == null ? null : effective.orElse(null),
                tenure,
                tenure.byBillDate() || values.conditions.readsBillDate,
                section("first_cycle_from", node -> figures.other(node).date()),
                section("read_day", node -> figures.other(node).whole(1, 31)),
                Collections.unmodifiableMap(declared.inputs),
                Collections.unmodifiableMap(declared.followed),
                rule("rounding", Version.RoundingPoint.PER_LINE),
                RoundingMode.HALF_UP,
                rule("rate_change", Version.RateChange.SPLIT),
                problems.attempt(this::splitting, Version.Splitting.EXACT),
                section("proration", node -> proration(node, clauses)),
                timeOfUse,
                Collections.unmodifiableMap(values.wanted),
                demand,
                clauses,
                fees,
                provisions.with(InferredTerms.among(figures.all(root))));
        problems.throwIfAny();
        return new FiledVersion(version, filing, riders, shared, root, figures.all(root), figures.listed());
    }

    private void requireFewCharges() {
        Node charges = root.find("charges");
        if (charges != null && charges.children().size() > Clauses.MOST_CHARGES)
            throw charges.place()
                    .fault(
                            "This version has more than " + Clauses.MOST_CHARGES + " charges",
                            "Put prices that go by date or class in one charge, with `dated` or `by`")
                    .refusal();
    }

    private <T> @Nullable T section(String key, Function<Node, T> read) {
        return problems.attempt(() -> Optional.ofNullable(root.optional(key, read)), Optional.<T>empty())
                .orElse(null);
    }

    private <T> List<T> list(String key, Function<Node, T> read) {
        return problems.attempt(() -> problems.each(root.items(key), read), List.of());
    }

    /** The version's own rule, else its utility's, else the standard one. */
    private <E extends Enum<E>> Setting<E> rule(String key, E standard) {
        Node node = root.has(key) ? root.find(key) : shared.root().find(key);
        if (node == null) return Setting.fixed(standard);
        return problems.attempt(
                () -> declared.setting(node, option -> option.constant(standard.getDeclaringClass())),
                Setting.fixed(standard));
    }

    private Version.Splitting splitting() {
        Node node =
                root.has("splitting") ? root.find("splitting") : shared.root().find("splitting");
        if (node == null) return Version.Splitting.EXACT;
        problems.allowOnly(node, "round_kwh round_blocks percentages cite");
        return new Version.Splitting(
                node.flag("round_kwh"),
                node.flag("round_blocks"),
                node.has("percentages")
                        && node.get("percentages")
                                .oneOf(List.of("own-days", "whole-base"))
                                .equals("whole-base"));
    }

    private Optional<LocalDate> effective(Node node) {
        Node date = figures.other(node);
        return date.text().equals("unknown") ? Optional.empty() : Optional.of(date.date());
    }

    private Proration proration(Node node, Clauses clauses) {
        problems.allowOnly(node, "below above month whole_months cite");
        Figure month = figures.number(node.get("month"));
        if (month.value().signum() <= 0) throw node.fault("The month has no days", "Give a number such as 30");
        if (!node.has("above")) node.get("below");
        return Proration.of(
                        node.has("below") ? figures.other(node.get("below")).whole(1, 999) : 0,
                        node.has("above") ? figures.other(node.get("above")).whole(0, 999) : Integer.MAX_VALUE,
                        month,
                        clauses)
                .with(wholeMonths(node));
    }

    private List<Proration.WholeMonths> wholeMonths(Node proration) {
        List<Proration.WholeMonths> lengths = new ArrayList<>();
        for (Node row : proration.items("whole_months")) {
            problems.allowOnly(row, "from up_to months cite");
            int from = figures.other(row.get("from")).whole(1, 999);
            int upTo = figures.other(row.get("up_to")).whole(from, 999);
            if (lengths.stream().anyMatch(other -> from <= other.upToDays() && upTo >= other.fromDays()))
                throw row.fault("An earlier row has some of these lengths", "Give each number of days to one row");
            figures.other(row.get("months")).whole(1, 36);
            lengths.add(new Proration.WholeMonths(from, upTo, figures.number(row.get("months"))));
        }
        return lengths;
    }

    private Carry carry(Node node) {
        problems.allowOnly(node, "label next left_over was cite");
        Node was = node.find("was");
        if (was != null
                && root.get("carry").entries().stream()
                        .anyMatch(other -> other.key().equals(was.text())
                                || (!other.equals(node) && other.text("was", "").equals(was.text()))))
            throw was.fault(
                    "This version has another balance that is, or was, " + was.text(),
                    "Name a balance that only an earlier version has");
        return new Carry(
                node.key(),
                node.text("was", ""),
                node.text("label", node.key()),
                values.value(node.get("next")),
                node.text("left_over", "It is not yet billed."),
                node.place());
    }

    /** No bill uses a printed total; reading it checks its names and lists its figure. */
    private Value printedTotal(Node node) {
        problems.allowOnly(node, "of printed cite");
        values.lines(node.get("of"));
        return values.value(node.get("printed"));
    }

    private Provisions provisions() {
        Provisions.Gross gross = section("gross", node -> {
            problems.allowOnly(node, "percent after_days cite");
            return new Provisions.Gross(figures.percent(node.get("percent")), figures.number(node.get("after_days")));
        });
        List<Provisions.Remark> notes = new ArrayList<>(list("eligibility", node -> remark(node, "eligibility")));
        notes.addAll(list("notes", node -> remark(node, node.get("id").text())));
        List<Provisions.Bar> refusals = list("refusals", node -> {
            problems.allowOnly(node, "when cause remedy cite");
            return new Provisions.Bar(
                    values.condition(node.get("when")),
                    node.get("cause").text(),
                    node.get("remedy").text(),
                    figures.citation(node));
        });
        List<Provisions.Remark> terms = list("terms", node -> {
            problems.allowOnly(node, "text cite");
            return remark(node, "term");
        });
        Provisions.RoundedTotal rounded = problems.attempt(
                        () -> new CurrencyReader(problems).roundedTotal(root, shared, figures),
                        Optional.<Provisions.RoundedTotal>empty())
                .orElse(null);
        return new Provisions(gross, List.copyOf(notes), refusals, terms, List.of(), rounded, classes());
    }

    /** A file may have taken a name that the engine did not keep for itself in the first release. */
    private boolean isOwnName(String name) {
        return declared.inputs.containsKey(name)
                || declared.readings.containsKey(name)
                || Stream.of("quantities", "carry", "prices")
                        .anyMatch(section ->
                                root.has(section) && root.get(section).has(name));
    }

    private List<CustomerClass> classes() {
        List<CustomerClass> classes = section(
                "class",
                node -> (node.isList() ? node.items() : List.of(node))
                        .stream()
                                .map(each -> each.constant(CustomerClass.class))
                                .toList());
        return requireNonNullElse(classes, List.of());
    }

    private Provisions.Remark remark(Node node, String code) {
        problems.allowOnly(node, "id when text cite inferred");
        return new Provisions.Remark(
                code,
                node.has("when") ? values.condition(node.get("when")) : Condition.ALWAYS,
                node.get("text").text(),
                figures.citation(node),
                node.flag("inferred"));
    }
}
