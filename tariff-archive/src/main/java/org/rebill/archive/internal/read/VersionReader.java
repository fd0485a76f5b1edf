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
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.tariff.Carry;
import org.rebill.engine.internal.tariff.Charge;
import org.rebill.engine.internal.tariff.Clauses;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Fee;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Proration;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.TimeOfUse;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Value;
import org.rebill.engine.internal.tariff.Version;

/** Reads one version's file, and reports all its problems together. */
public final class VersionReader {
    private static final String KEYS =
            "format title source sources effective first_cycle_from read_day inputs readings rounding rate_change proration seasons holidays time_of_use demand_periods billing_demand net_metering prices events quantities conditions carry charges totals fees gross eligibility notes refusals terms";

    private final Problems problems = new Problems();
    private final DataFile file;
    private final UtilityFile shared;
    private final Node root;
    private final Utility utility;
    private final Figures figures;
    private final Declarations declared;
    private final ValueReader values;

    private VersionReader(DataFile file, UtilityFile shared, Map<String, String> edits) {
        this.file = file;
        this.shared = shared;
        root = Yaml.parse(file, problems);
        if (!edits.isEmpty()) root.edit(edits);
        root.requireFormat();
        problems.allowOnly(root, KEYS);
        utility = shared.with(root, problems);
        figures = new Figures(problems, utility);
        declared = new Declarations(root, shared.root(), figures, problems);
        values = new ValueReader(root, declared, figures, problems);
    }

    /** {@code edits} gives other text for the figures at some paths. */
    public static FiledVersion read(DataFile file, UtilityFile shared, Map<String, String> edits) {
        return new VersionReader(file, shared, edits).read();
    }

    private FiledVersion read() {
        CalendarReader calendars = new CalendarReader(root, declared, figures, problems);
        TimeOfUse timeOfUse = section("time_of_use", node -> calendars.timeOfUse(node, utility.zone()));
        TimeOfUse demandHours = root.has("demand_periods")
                ? section("demand_periods", node -> calendars.timeOfUse(node, utility.zone()))
                : timeOfUse;
        if (timeOfUse != null) {
            values.offer(Measure.byPeriod(Measure.Kind.KWH, timeOfUse), true);
            values.offer(Measure.byPeriod(Measure.Kind.KWH_EXPORTED, timeOfUse), false);
        }
        if (demandHours != null) values.offer(Measure.byPeriod(Measure.Kind.KW, demandHours), false);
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
        Map<String, Value> recalled = values.recalled();
        Clauses clauses = problems.attempt(() -> Clauses.of(charges, carries, values.named(), recalled), Clauses.NONE);
        Version version = new Version(
                file.stem(),
                requireNonNullElse(section("title", Node::text), ""),
                requireNonNullElse(
                        section("source", node -> node.oneOf(utility.sources().keySet())), ""),
                utility,
                effective == null ? null : effective.orElse(null),
                section("first_cycle_from", node -> figures.other(node).date()),
                section("read_day", node -> figures.other(node).whole(1, 31)),
                Collections.unmodifiableMap(declared.inputs),
                Collections.unmodifiableMap(declared.followed),
                rule("rounding", Version.RoundingPoint.PER_LINE),
                RoundingMode.HALF_UP,
                rule("rate_change", Version.RateChange.SPLIT),
                section("proration", node -> proration(node, clauses)),
                timeOfUse,
                Collections.unmodifiableMap(values.wanted),
                demand,
                clauses,
                fees,
                provisions.with(InferredTerms.among(figures.all())));
        problems.throwIfAny();
        return new FiledVersion(version, file, shared, root, figures.all());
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

    private Optional<LocalDate> effective(Node node) {
        Node date = figures.other(node);
        return date.text().equals("unknown") ? Optional.empty() : Optional.of(date.date());
    }

    private Proration proration(Node node, Clauses clauses) {
        problems.allowOnly(node, "below above month cite");
        Figure month = figures.number(node.get("month"));
        if (month.value().signum() <= 0) throw node.fault("The month has no days", "Give a number such as 30");
        if (!node.has("above")) node.get("below");
        return Proration.of(
                node.has("below") ? figures.other(node.get("below")).whole(1, 999) : 0,
                node.has("above") ? figures.other(node.get("above")).whole(0, 999) : Integer.MAX_VALUE,
                month,
                clauses);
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
        return new Provisions(gross, List.copyOf(notes), refusals, terms);
    }

    private Provisions.Remark remark(Node node, String code) {
        problems.allowOnly(node, "id when text cite");
        return new Provisions.Remark(
                code,
                node.has("when") ? values.condition(node.get("when")) : Condition.ALWAYS,
                node.get("text").text(),
                figures.citation(node));
    }
}
