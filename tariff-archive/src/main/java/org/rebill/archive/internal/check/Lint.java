package org.rebill.archive.internal.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Version;

/** Finds what is wrong with a version that loads. None of it stops a bill, so that an edit's effect can be measured. */
public final class Lint {
    private final FiledVersion filed;
    private final List<Fault> found = new ArrayList<>();

    private Lint(FiledVersion filed) {
        this.filed = filed;
    }

    /** Figures with no place on a sheet, or with no reason where they need one. */
    public static List<Fault> citations(FiledVersion filed) {
        Lint lint = new Lint(filed);
        for (FiledFigure figure : filed.figures()) {
            Citation citation = figure.citation();
            if (citation.evidence() == Evidence.INFERRED) {
                if (citation.why().isBlank())
                    lint.add(
                            figure.printed(),
                            figure.title() + " is inferred, with no reason",
                            "Give its citation a `why`");
            } else if (!figure.text().equals("unknown")
                    && (citation.source().isEmpty()
                            || (citation.line() == 0
                                    && citation.section().isEmpty()
                                    && citation.sheet().isEmpty()))) {
                lint.add(
                        figure.printed(),
                        figure.title() + " (" + figure.text() + ") is not cited",
                        "Give it a source, and a line, section or sheet");
            }
        }
        for (Node charge : filed.root().items("charges")) {
            Node cite = charge.find("cite");
            if (cite != null
                    && cite.text("evidence", "").equals("inferred")
                    && cite.text("why", "").isBlank())
                lint.add(cite, "This clause is inferred, with no reason", "Give its citation a `why`");
        }
        return lint.found;
    }

    /** Blocks, bands, dates and printed totals that do not fit together. */
    public static List<Fault> consistency(FiledVersion filed) {
        Lint lint = new Lint(filed);
        lint.walk(filed.root());
        filed.root().items("totals").forEach(lint::total);
        lint.dates();
        return lint.found;
    }

    private void walk(Node node) {
        if (node.isList() && node.key().equals("blocks") && !node.items().isEmpty()) blocks(node.items());
        if (node.isList() && node.key().equals("bands")) bands(node.items());
        node.children().forEach(this::walk);
    }

    private void blocks(List<Node> blocks) {
        Node last = blocks.get(blocks.size() - 1);
        if (last.has("size"))
            add(last, "The last block has a size, which leaves a gap above it", "End with a block that has none");
        Exact sizes = Exact.ZERO;
        for (Node block : blocks) {
            Exact edge = block.has("times") ? null : constant(block.find("up_to"));
            if (edge != null && edge.compareTo(sizes) <= 0)
                add(
                        block,
                        "A block ends at " + edge + ", which is not above the one before",
                        "List the blocks in rising order");
            if (edge != null) sizes = edge;
            Exact size = constant(block.find("size"));
            if (size == null) continue;
            if (size.signum() <= 0) add(block, "A block's size is " + size, "Give a size above zero");
            sizes = sizes.plus(size);
        }
        Exact over = constant(last.find("over"));
        if (over != null && !over.equals(sizes)) {
            add(
                    last,
                    "The blocks end at " + sizes + " but the last is for use over " + over
                            + (over.compareTo(sizes) > 0 ? ": a gap" : ": an overlap"),
                    "Check the sizes against the sheet");
        }
    }

    private void bands(List<Node> bands) {
        for (int i = 1; i < bands.size(); i++) {
            Exact below = constant(bands.get(i - 1).find("up_to"));
            Exact from = constant(bands.get(i).find("from"));
            if (below == null || from == null) continue;
            // Sheets print "0-30, 31-90", so a step of one is no gap.
            boolean overlap = from.compareTo(below) < 0;
            if (overlap || from.minus(below).compareTo(Exact.ONE) > 0) {
                add(
                        bands.get(i),
                        "One band ends at " + below + " and the next begins at " + from
                                + (overlap ? ": an overlap" : ": a gap"),
                        "Check the edges against the sheet");
            }
        }
    }

    private void total(Node total) {
        Exact sum = Exact.ZERO;
        for (Node charge : filed.root().items("charges")) {
            if (!total.texts("of").contains(charge.text("id", ""))) continue;
            Exact part = constant(charge.has("price") ? charge.find("price") : charge.find("amount"));
            if (part == null) {
                add(
                        total,
                        charge.text("id", "") + " has no single price to add up",
                        "List only charges with a plain price or amount");
                return;
            }
            sum = sum.plus(part);
        }
        Exact printed = constant(total.find("printed"));
        if (!sum.equals(printed))
            add(
                    total,
                    String.join(" + ", total.texts("of")) + " add up to " + sum + ", but the sheet's total is "
                            + printed,
                    "Check each against the sheet");
    }

    private void dates() {
        Version version = filed.version();
        LocalDate effective = version.effective();
        if (effective == null) return;
        Node date = filed.root().get("effective");
        if (version.id().matches("\\d{4}-\\d\\d-\\d\\d") && !version.id().equals(effective.toString())) {
            add(
                    date,
                    "The file is named " + version.id() + " but takes effect on " + effective
                            + ", which leaves a gap or an overlap with the version before",
                    "Make the two agree");
        }
        LocalDate early = version.firstCycleFrom();
        if (early != null && (!early.isBefore(effective) || early.isBefore(effective.minusMonths(1)))) {
            add(
                    date,
                    "The first cycle, from " + early + ", does not hold the effective date",
                    "Give a day in the month before " + effective);
        }
    }

    /** The number at a node that is a figure, or that names a quantity which is one. */
    private @Nullable Exact constant(@Nullable Node node) {
        if (node == null) return null;
        if (!node.isScalar()) return constant(node.find("value"));
        Node quantity =
                filed.root().has("quantities") ? filed.root().get("quantities").find(node.text()) : null;
        return quantity != null ? constant(quantity.find("is")) : Exact.parse(node.text());
    }

    private void add(Node at, String cause, String remedy) {
        found.add(Reason.BAD_TARIFF.problem(cause, remedy).at(at.place().file(), at.line()));
    }
}
