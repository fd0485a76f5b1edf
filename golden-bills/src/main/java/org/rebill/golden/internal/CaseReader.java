package org.rebill.golden.internal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.bill.BillingOptions;
import org.rebill.engine.internal.bill.Factors;
import org.rebill.engine.internal.measure.GapPolicy;
import org.rebill.engine.internal.measure.Prices;
import org.rebill.engine.internal.measure.Reads;

/** Reads a case file, and checks its written arithmetic. */
public final class CaseReader {
    private final Problems problems = new Problems();
    private final Problems slips = new Problems();
    private final List<GoldenCase.Work> works = new ArrayList<>();
    private final Node root;
    private final GoldenCase.Basis basis;

    private CaseReader(DataFile file) {
        root = Yaml.parse(file, problems);
        root.requireFormat();
        basis = root.get("basis").constant(GoldenCase.Basis.class);
    }

    /** Refused, with every file's problems, unless all are well formed. */
    public static List<GoldenCase> read(List<DataFile> files) {
        Problems problems = new Problems();
        List<GoldenCase> cases = new ArrayList<>();
        for (DataFile file : files) problems.attempt(() -> cases.add(new CaseReader(file).read(file)));
        problems.throwIfAny();
        return cases;
    }

    private GoldenCase read(DataFile file) {
        problems.allowOnly(
                root,
                "format name basis source fitted checked tariff allow_inferred as_of known_on gaps inputs factors prices reads cycles_from_reads bills");
        if (basis == GoldenCase.Basis.PUBLISHED) root.get("source").text();
        root.texts("fitted");
        Node checked = root.find("checked");
        boolean isChecked = checked != null && !checked.isBlank();
        if (checked != null && isChecked) {
            problems.allowOnly(checked, "by on");
            checked.get("by").text();
            checked.get("on").date();
        }
        if (root.flag("cycles_from_reads")) root.get("reads");
        if (root.get("bills").items().isEmpty())
            throw root.get("bills").fault("The case has no bills", "Give it at least one");
        List<GoldenCase.Period> periods = problems.each(root.items("bills"), this::period);
        GapPolicy gaps = root.has("gaps") ? root.get("gaps").constant(GapPolicy.class) : GapPolicy.REFUSE;
        BillingOptions options = new BillingOptions(
                root.flag("allow_inferred"),
                root.optional("as_of", Node::date),
                gaps,
                factors(file),
                root.has("prices") ? CasePrices.read(root.get("prices"), file.name()) : Prices.NONE);
        Reads reads = root.optional("reads", node -> CaseReads.read(node, problems));
        problems.throwIfAny();
        return new GoldenCase(
                file,
                root.get("name").text(),
                basis,
                isChecked,
                root.get("tariff").text(),
                root.optional("known_on", Node::date),
                options,
                reads,
                root.flag("cycles_from_reads"),
                periods,
                slips.all(),
                List.copyOf(works));
    }

    private Factors factors(DataFile file) {
        Map<String, Map<YearMonth, String>> byInput = new LinkedHashMap<>();
        for (Node input : root.entries("factors")) {
            Map<YearMonth, String> months = new TreeMap<>();
            for (Node month : input.entries())
                months.put(YearMonth.from(month.withText(month.key() + "-01").date()), month.text());
            byInput.put(input.key(), months);
        }
        return new Factors(file.name(), byInput);
    }

    private GoldenCase.Period period(Node node) {
        problems.allowOnly(
                node,
                "from to inputs "
                        + (node.has("refused")
                                ? "refused"
                                : "steps lines subtotals shows total gross inferred notes no_notes"));
        Map<String, String> inputs = new LinkedHashMap<>();
        for (Node holder : List.of(root, node))
            holder.entries("inputs").forEach(input -> inputs.put(input.key(), input.text()));
        Span span = new Span(node.get("from").date(), node.get("to").date());
        return new GoldenCase.Period(
                span, inputs, node.has("refused") ? null : expected(node), node.text("refused", ""));
    }

    private GoldenCase.Expected expected(Node bill) {
        Map<String, Exact> names = new HashMap<>();
        for (Node step : bill.items("steps")) {
            String[] nameAndEquation = step.text().split("=", 2);
            slips.attempt(() -> names.put(
                    nameAndEquation[0].strip(),
                    Formula.verify(step, nameAndEquation[nameAndEquation.length - 1], names)));
        }
        // A real bill may survive only as its totals.
        boolean itemized = bill.has("lines") || basis != GoldenCase.Basis.PUBLISHED;
        List<GoldenCase.ExpectedLine> lines =
                problems.each(itemized ? bill.get("lines").items() : List.of(), line -> {
                    problems.allowOnly(line, "id amount work");
                    return new GoldenCase.ExpectedLine(
                            line.get("id").text(), line.get("amount").number(), work(line, names));
                });
        Exact total = bill.get("total").number();
        Exact sum = lines.stream().map(GoldenCase.ExpectedLine::amount).reduce(Exact.ZERO, Exact::plus);
        if (itemized && !sum.equals(total))
            slips.add(bill.get("total")
                    .fault("The case's own lines add up to " + sum + ", not " + total, "Work it again"));
        Node gross = bill.find("gross");
        if (gross != null) {
            problems.allowOnly(gross, "amount work after_days");
            work(gross, names);
        }
        List<GoldenCase.Subtotal> subtotals = problems.each(bill.items("subtotals"), subtotal -> {
            problems.allowOnly(subtotal, "of amount");
            subtotal.get("of");
            return new GoldenCase.Subtotal(
                    subtotal.texts("of"), subtotal.get("amount").number());
        });
        Map<String, Exact> shows = new LinkedHashMap<>();
        bill.entries("shows").forEach(step -> shows.put(step.key(), step.number()));
        return new GoldenCase.Expected(
                itemized ? lines : null,
                subtotals,
                shows,
                total,
                gross == null ? null : gross.get("amount").number(),
                gross == null ? null : gross.optional("after_days", Node::number),
                bill.has("inferred") ? bill.flag("inferred") : null,
                bill.texts("notes"),
                bill.texts("no_notes"));
    }

    /** The exact value of a line's work, which must arrive at its amount. Only a worked case has to show any. */
    private @Nullable Exact work(Node line, Map<String, Exact> names) {
        if (basis != GoldenCase.Basis.WORKED && !line.has("work")) return null;
        Node work = line.get("work");
        Exact amount = line.get("amount").number();
        Exact exact = slips.attempt(() -> Formula.verify(work, work.text(), names), amount);
        works.add(new GoldenCase.Work(exact, amount, work.place()));
        return exact;
    }
}
