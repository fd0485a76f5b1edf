package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.base.Exact;

/** Writes one record as a version's YAML. Every field is billed, recorded as a term, or reported as missing. */
final class VersionWriter {
    /** Fields that say what the record is, or belong to a structure that is read only where it has prices. */
    private static final Pattern NO_EFFECT = Pattern.compile(
            "revisions|approved|is_default|country|eiaid|sourceparent|source|sourcereference|latest_update|date_?updated|_id|id|demandunits|isdefault|utility_?info"
                    + "|(energy|demand)week(day|end)schedule|flatdemandmonths|coincidentrateschedule");

    private static final Pattern TERMS = Pattern.compile(
            "description|.*comments|sector|servicetype|phasewiring|voltage.*|service(max|min)|peakkw.*history");
    private static final Pattern ATTRIBUTES = Pattern.compile(".*(attrs|keyvals)");
    private static final Pattern PRICING_WORDS =
            Pattern.compile("(?i)minimum|ratchet|discount|credit|power.factor|holiday|\\btax");

    private final RateRecord record;
    final Draft draft = new Draft();

    VersionWriter(RateRecord record) {
        this.record = record;
    }

    /** {@code given} is whether the user chose the date. */
    String write(@Nullable LocalDate effective, boolean given) {
        DemandClauses demand = new DemandClauses(record, draft);
        demand.measuring();
        fixedCharges();
        EnergyClauses.write(record, draft);
        EnergyClauses.fuel(record, draft);
        demand.charges();
        if (!draft.has("charges"))
            throw record.node.fault(
                    "The record has no charge that can be billed",
                    "Fetch it with detail=full, or complete it from the utility's own sheet");
        minimums();
        limits("kw", "kW", "peakkwcapacity", "demand");
        limits("kwh", "kWh", "peakkwhusage", "energy");
        String head = head(effective, given);
        otherFields();
        return head + draft.body();
    }

    private String head(@Nullable LocalDate effective, boolean given) {
        String source = Yaml.quoted(record.label().isEmpty() ? "urdb" : "urdb-" + record.label());
        String name = record.text("name", "ratename");
        LocalDate start = record.day("startdate");
        LocalDate end = record.day("enddate");
        if (end != null && start != null && end.isBefore(start)) {
            draft.messages.add("The record ends on " + end + ", before it starts, so its end date is skipped.");
        } else if (end != null) {
            draft.add(
                    "notes",
                    "- id: ended\n  when: {not: {until: " + end + "}}\n  text: The record ended on " + end
                            + ", so a later one may apply.\n  cite: {section: enddate}");
        }
        if (!record.supersedes().isEmpty()) term("supersedes", "Supersedes the record " + record.supersedes() + ".");
        StringBuilder head =
                new StringBuilder("format: 1\ntitle: " + Yaml.quoted(name.isEmpty() ? "Imported rate" : name)
                        + "\nsource: " + source + "\nsources:\n  " + source + ":\n");
        head.append(
                "    title: " + Yaml.quoted(("OpenEI Utility Rate Database record " + record.label()).strip()) + "\n");
        if (!record.text("utility", "utilityname").isEmpty())
            head.append("    issuer: " + Yaml.quoted(record.text("utility", "utilityname")) + "\n");
        if (!record.text("uri").isEmpty()) head.append("    url: " + Yaml.quoted(record.text("uri")) + "\n");
        return head + "effective: "
                + (effective == null
                        ? "unknown"
                        : "{value: " + effective
                                + (given ? ", evidence: inferred, why: given at import}" : ", section: startdate}"))
                + "\n";
    }

    private void fixedCharges() {
        String units = record.text("fixedchargeunits");
        BigDecimal first = record.amount("fixedchargefirstmeter");
        BigDecimal old = record.amount("fixedmonthlycharge");
        if (first != null)
            draft.charge(
                    "fixed",
                    "Fixed charge",
                    "fixedchargefirstmeter",
                    List.of("amount: " + perPeriod(first, units, "fixedchargeunits")));
        else if (old != null)
            draft.charge("fixed", "Fixed charge", "fixedmonthlycharge", List.of("amount: " + Draft.plain(old)));
        if (first != null && old != null && first.compareTo(old) != 0)
            draft.missing(
                    "fixedmonthlycharge",
                    "",
                    "The record's older fixedmonthlycharge, " + Draft.plain(old)
                            + ", differs from its fixed charge and is not billed.");
        BigDecimal more = record.amount("fixedchargeeaaddl");
        if (more == null) return;
        draft.optionalInput(
                "additional_meters",
                "Meters beyond the first",
                "meters",
                "The charge for further meters is left out unless additional_meters is given.");
        draft.charge(
                "additional-meters",
                "Additional meters",
                "fixedchargeeaaddl",
                List.of(
                        "per: additional_meters",
                        "unit: meters",
                        "price: " + perPeriod(more, units, "fixedchargeunits")));
    }

    private String perPeriod(BigDecimal amount, String units, String field) {
        String figure = Draft.plain(amount);
        return switch (units.toLowerCase(Locale.ROOT)) {
            case "$/month" -> figure;
            case "$/day" -> "{product: [" + figure + ", days]}";
            case "$/year" -> "{quotient: [" + figure + ", 12]}";
            case "" -> {
                draft.messages.add("The record has no " + field + ", so its amount is inferred to be monthly.");
                yield "{value: " + figure + ", evidence: inferred, why: the record has no " + field
                        + " and most are monthly}";
            }
            default ->
                throw requireNonNull(record.find(field))
                        .fault("The unit " + units + " is not known", "Use $/month, $/day or $/year");
        };
    }

    private void minimums() {
        String units = record.text("minchargeunits");
        BigDecimal given = record.amount("mincharge");
        boolean yearly = units.equalsIgnoreCase("$/year");
        List<String> monthly = Stream.of(
                        given == null || yearly ? null : perPeriod(given, units, "minchargeunits"),
                        plain("minmonthlycharge"))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<String> annual = Stream.of(yearly ? plain("mincharge") : null, plain("annualmincharge"))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!monthly.isEmpty())
            draft.charge(
                    "minimum",
                    "Minimum charge top-up",
                    given == null || yearly ? "minmonthlycharge" : "mincharge",
                    List.of("minimum: " + greatest(monthly), draft.minimumBase()));
        if (!annual.isEmpty())
            draft.charge(
                    "annual-minimum",
                    "Annual minimum top-up",
                    given != null && yearly ? "mincharge" : "annualmincharge",
                    List.of("annual_minimum: " + greatest(annual), draft.minimumBase(), "year_starts: january"));
    }

    private @Nullable String plain(String field) {
        BigDecimal amount = record.amount(field);
        return amount == null ? null : Draft.plain(amount);
    }

    private static String greatest(List<String> values) {
        return values.size() == 1 ? values.get(0) : "{greatest: " + values + "}";
    }

    /** These say who may take the rate, and are no floor. */
    private void limits(String quantity, String unit, String prefix, String otherSuffix) {
        for (String end : List.of("min", "max")) {
            Node field = record.find(prefix + end, end + otherSuffix);
            BigDecimal limit = record.amount(prefix + end, end + otherSuffix);
            if (field == null || limit == null || limit.precision() - limit.scale() > 12) continue;
            draft.add(
                    "eligibility",
                    "- when: {quantity: {highest: " + quantity + ", months: 12}, "
                            + (end.equals("min") ? "below: " : "above: ") + Draft.plain(limit)
                            + "}\n  text: The rate is for a highest month of at "
                            + (end.equals("min") ? "least " : "most ") + Exact.of(limit) + " " + unit + ".\n  cite: "
                            + Draft.cite(field.key()));
        }
    }

    private void otherFields() {
        List<String> worded = new ArrayList<>();
        for (Node field : record.unasked()) {
            String name = field.key().toLowerCase(Locale.ROOT);
            String text = words(field);
            if (NO_EFFECT.matcher(name).matches() || text.matches("[0., ]*|false")) continue;
            term(field.key(), field.key() + ": " + text);
            if (ATTRIBUTES.matcher(name).matches()
                    || (TERMS.matcher(name).matches()
                            && PRICING_WORDS.matcher(text).find())) worded.add(field.key());
            else if (!TERMS.matcher(name).matches())
                draft.missing(
                        field.key(),
                        "",
                        "The record's field " + field.key() + " is not understood, and is not billed.");
        }
        if (!worded.isEmpty())
            draft.missing(
                    worded.get(0),
                    "",
                    "Terms that the record gives only in words (" + String.join(", ", worded)
                            + ") are not billed; `rebill show` lists them.");
    }

    private static String words(Node node) {
        if (node.isScalar()) return node.text().strip().replaceAll("\\s+", " ");
        return node.children().stream()
                .map(child -> (child.key().matches("\\d+") ? "" : child.key() + " = ") + words(child))
                .collect(Collectors.joining(", "));
    }

    private void term(String field, String text) {
        draft.add("terms", "- text: " + Yaml.quoted(text) + "\n  cite: " + Draft.cite(field));
    }
}
