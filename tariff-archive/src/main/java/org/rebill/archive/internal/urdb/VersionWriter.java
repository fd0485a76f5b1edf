package org.rebill.archive.internal.urdb;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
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
            "label|name|utility|uri|supersedes|revisions|approved|is_default|country|eiaid|sourceparent|source|latest_update|date_?updated|demandunits|utility_?info"
                    + "|(second )?((start|end)date|label)|(energy|demand)week(day|end)schedule|flatdemandmonths|coincidentschedule|(flatdemand|demandrate|coincidentrate)unit");

    private static final Pattern TERMS =
            Pattern.compile("description|.*comments|sector|servicetype|phasewiring|voltage.*|peakkw.*history");
    private static final Pattern ATTRIBUTES = Pattern.compile(".*attrs");
    private static final Pattern NAME_OF_PRICES =
            Pattern.compile(".*(charge|rate|price|cost|fee|adj|tax|tier|structure|credit|discount|ratchet|unit).*");
    private static final Pattern PRICING_WORDS =
            Pattern.compile("(?i)minimum|ratchet|discount|credit|power.factor|holiday|\\btax");

    private static final Pattern DATES = Pattern.compile("(?m)^(effective: .*\n)(until: .*\nsuccessor: .*\n)?");

    static final String SUPERSEDES = "Supersedes the record ";
    static final String START_OF = "startdate of the record ";

    private final RateRecord record;
    final Draft draft = new Draft();

    VersionWriter(RateRecord record) {
        this.record = record;
    }

    /** What a bill after the record's last day gets. */
    enum Ending {
        NOTE,
        REFUSAL
    }

    /** {@code given} is whether the user chose the date. */
    String write(@Nullable LocalDate effective, boolean given, Ending ending) {
        DemandClauses demand = new DemandClauses(record, draft);
        demand.measuring();
        fixedCharges();
        EnergyClauses.write(record, draft);

        demand.charges();
        if (!draft.has("charges"))
            throw record.fault(
                    "The record has no charge that can be billed",
                    "Fetch it with detail=full, or complete it from the utility's own sheet");
        minimums();
        limits(record.words("demandunits").equalsIgnoreCase("kVA") ? "kVA" : "kW", "peakkwcapacity");
        limits("kWh", "peakkwhusage");
        cautions();
        String head = head(effective, given) + end(ending);
        otherFields();
        return head + draft.body();
    }

    private String head(@Nullable LocalDate effective, boolean given) {
        String source = Yaml.quoted(record.label().isEmpty() ? "urdb" : "urdb-" + record.label());
        String name = record.words("name");
        if (!record.supersedes().isEmpty()) term("supersedes", SUPERSEDES + record.supersedes() + ".");
        StringBuilder head =
                new StringBuilder("format: 1\ntitle: " + Yaml.quoted(name.isEmpty() ? "Imported rate" : name)
                        + customerClass() + "\nsource: " + source + "\nsources:\n  " + source + ":\n");
        head.append(
                "    title: " + Yaml.quoted(("OpenEI Utility Rate Database record " + record.label()).strip()) + "\n");
        if (!record.words("utility").isEmpty())
            head.append("    issuer: " + Yaml.quoted(record.words("utility")) + "\n");
        if (!record.words("uri").isEmpty()) head.append("    url: " + Yaml.quoted(record.words("uri")) + "\n");
        return head + "effective: "
                + (effective == null
                        ? "unknown"
                        : "{value: " + effective
                                + (given ? ", evidence: inferred, why: given at import}" : ", section: startdate}"))
                + "\n";
    }

    private String end(Ending ending) {
        LocalDate start = record.day("startdate");
        LocalDate end = record.day("enddate");
        if (end == null) return "";
        if (start != null && end.isBefore(start)) {
            String text = "The record ends before it starts, so its end date is skipped, and a later record may apply.";
            draft.warn("ended", "enddate", "", text);
        } else if (ending == Ending.REFUSAL) return until(end, "enddate");
        else
            draft.note(
                    "ended",
                    "enddate",
                    "{not: {until: " + end + "}}",
                    "The record ended on " + end + ", so a later one may apply.");
        return "";
    }

    private static String until(LocalDate end, String section) {
        return "until: {value: " + end + ", section: " + Yaml.quoted(section) + "}\nsuccessor: unknown\n";
    }

    /** A version's text, with this last day in place of any that it has. */
    static String withLastDay(String text, LocalDate end, String section) {
        return DATES.matcher(text).replaceFirst("$1" + Matcher.quoteReplacement(until(end, section)));
    }

    /** The database files a business's rate under either sector, as its editor saw fit. */
    private String customerClass() {
        return switch (record.words("sector").toLowerCase(Locale.ROOT)) {
            case "residential" -> "\nclass: residential";
            case "commercial", "industrial" -> "\nclass: [commercial, industrial]";
            case "lighting" -> "\nclass: lighting";
            default -> "";
        };
    }

    /** What makes a total other than it seems. */
    private void cautions() {
        String service = record.words("servicetype");
        if (service.equalsIgnoreCase("Delivery"))
            draft.missing(
                    "servicetype",
                    "",
                    "The record is for delivery only, so the supplier's charge for energy is not billed.");
        if (service.equalsIgnoreCase("Energy"))
            draft.missing(
                    "servicetype", "", "The record is for energy only, so the charges for delivery are not billed.");
        if (record.words("approved").matches("(?i)false|0")) {
            String text = "OpenEI has not approved the record, so check it against the utility's own sheet.";
            draft.warn("unapproved", "approved", "", text);
        }
        String country = record.words("country");
        String money = Stream.of("currency", "fixedchargeunits", "minchargeunits")
                .map(field -> record.text(field).replaceFirst("/.*", ""))
                .filter(mark -> !mark.matches("(?i)|\\$|US ?\\$|USD"))
                .findFirst()
                .orElse("");
        if (money.isEmpty() && country.matches("(?i)|USA?|United States.*|PRI|GUM|VIR|ASM|MNP")) return;
        String text = "The record is "
                + (money.isEmpty()
                        ? "for " + country + ", so its amounts are probably in that country's currency"
                        : "in " + money)
                + ", not US dollars. To show that, give `currency` in the utility's file.";
        draft.warn("currency", money.isEmpty() ? "country" : "fixedchargeunits", "", text);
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
            draft.doubt(
                    "fixedmonthlycharge",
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
        return switch (units.toLowerCase(Locale.ROOT).replaceFirst("^[^/]+/", "/")) {
            case "/month" -> figure;
            case "/day" -> "{product: [" + figure + ", days]}";
            case "/year" -> "{quotient: [" + figure + ", 12]}";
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
        boolean yearly = units.toLowerCase(Locale.ROOT).endsWith("/year");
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
    private void limits(String unit, String prefix) {
        for (String end : List.of("min", "max")) {
            BigDecimal limit = record.amount(prefix + end);
            if (limit == null || limit.precision() - limit.scale() > 12) continue;
            draft.add(
                    "eligibility",
                    "- when: {quantity: {highest: " + unit.toLowerCase(Locale.ROOT) + ", months: 12}, "
                            + (end.equals("min") ? "below: " : "above: ") + Draft.plain(limit)
                            + "}\n  text: The rate is for a highest month of at "
                            + (end.equals("min") ? "least " : "most ") + Exact.of(limit) + " " + unit + ".\n  cite: "
                            + Draft.cite(prefix + end));
        }
    }

    private void otherFields() {
        List<String> worded = new ArrayList<>();
        record.unasked().forEach((name, field) -> {
            if (NO_EFFECT.matcher(name).matches()) return;
            String text = words(field);
            if (text.matches("(?i)[0., ]*|false") || (name.equals("energyrateunit") && text.equalsIgnoreCase("kWh")))
                return;
            term(name, name + ": " + text);
            String unknown = "The record's field " + name + " is not understood, and is not billed.";
            if (ATTRIBUTES.matcher(name).matches()
                    || (TERMS.matcher(name).matches()
                            && PRICING_WORDS.matcher(text).find())) worded.add(name);
            else if (TERMS.matcher(name).matches()) return;
            else if (NAME_OF_PRICES.matcher(name).matches() || holdsANumber(field)) draft.doubt(name, unknown);
            else draft.missing(name, "", unknown);
        });
        if (!worded.isEmpty())
            draft.missing(
                    worded.get(0),
                    "",
                    "Terms that the record gives only in words (" + String.join(", ", worded)
                            + ") are not billed; `rebill show` lists them.");
    }

    private static boolean holdsANumber(Node node) {
        return node.isScalar()
                ? node.textOr("").strip().matches("\\$?-?[\\d.,]*\\d([eE][-+]?\\d+)?%?")
                : node.children().stream().anyMatch(VersionWriter::holdsANumber);
    }

    private static String words(Node node) {
        if (node.isScalar()) return node.text().strip().replaceAll("\\s+", " ");
        // The bulk JSON spells out each attribute's name and value.
        if (node.children().stream().map(Node::key).toList().equals(List.of("key", "val")))
            return node.children().stream().map(VersionWriter::words).collect(Collectors.joining(" = "));
        return node.children().stream()
                .map(child -> (child.key().matches("\\d+") ? "" : child.key() + " = ") + words(child))
                .collect(Collectors.joining(", "));
    }

    private void term(String field, String text) {
        draft.add("terms", "- text: " + Yaml.quoted(text) + "\n  cite: " + Draft.cite(field));
    }
}
