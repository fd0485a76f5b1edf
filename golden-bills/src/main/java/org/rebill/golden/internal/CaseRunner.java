package org.rebill.golden.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.catalog.Catalog;
import org.rebill.engine.Note;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.base.Working;
import org.rebill.engine.internal.bill.PricedBill;
import org.rebill.engine.internal.measure.Cycles;
import org.rebill.engine.internal.price.Line;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Utility;

/** Compares a case with the engine, line by line and exactly. */
public final class CaseRunner {
    /** A case passes if it has no failures. */
    public record Result(GoldenCase goldenCase, List<String> failures) {
        public boolean passed() {
            return failures.isEmpty();
        }
    }

    private CaseRunner() {}

    public static Result run(GoldenCase golden, Catalog catalog) {
        try {
            Schedule schedule = golden.scheduleIn(catalog);
            List<Fault> slips = golden.slips(schedule.currency());
            return new Result(
                    golden,
                    slips.isEmpty()
                            ? differences(golden, schedule)
                            : slips.stream().map(Fault::toString).toList());
        } catch (RefusalException e) {
            return new Result(golden, Fault.all(e).stream().map(Fault::toString).toList());
        }
    }

    static List<String> differences(GoldenCase golden, Schedule schedule) {
        List<String> found = new ArrayList<>();
        List<Outcome> outcomes = golden.replay(schedule);
        for (int i = 0; i < outcomes.size(); i++) {
            GoldenCase.Period period = golden.periods().get(i);
            for (String difference : compare(period, outcomes.get(i))) found.add(period.span() + ": " + difference);
        }
        if (golden.cyclesFromReads()) {
            List<Span> cut = Cycles.wholeIn(requireNonNull(golden.reads()), schedule);
            if (!cut.equals(
                    golden.periods().stream().map(GoldenCase.Period::span).toList()))
                found.add("the reads are cut into other cycles: " + cut);
        }
        return found;
    }

    private static List<String> compare(GoldenCase.Period period, Outcome outcome) {
        GoldenCase.Expected expected = period.bill();
        PricedBill bill = outcome.bill();
        String wanted = "expected " + (expected == null ? "a refusal (" + period.refused() + ")" : "a bill");
        if (bill == null) {
            Fault problem = requireNonNull(outcome.problem());
            return expected == null && problem.code().equals(period.refused())
                    ? List.of()
                    : List.of(wanted + ", but it was refused (" + problem.code() + "): " + problem);
        }
        if (expected == null) return List.of(wanted + ", but it was billed " + bill.total());

        List<String> found = expected.lines() == null
                ? new ArrayList<>()
                : lines(expected.lines(), bill.lines(), bill.lastVersion().utility());
        for (GoldenCase.Subtotal subtotal : expected.subtotals()) {
            Exact sum = bill.lines().stream()
                    .filter(line -> subtotal.ids().contains(line.id()))
                    .map(Line::rounded)
                    .reduce(Exact.ZERO, Exact::plus);
            differ(found, String.join(" + ", subtotal.ids()), subtotal.amount(), sum);
        }
        expected.shows()
                .forEach((label, result) -> differ(
                        found,
                        label,
                        result,
                        bill.lines().stream()
                                .flatMap(line -> line.working().stream())
                                .filter(step -> step.label().equals(label))
                                .map(Working::result)
                                .findFirst()
                                .orElse(null)));
        PricedBill.Late late = bill.late();
        differInMoney(found, "total", expected.total(), bill.total(), bill.currency());
        differInMoney(found, "gross", expected.gross(), late == null ? null : late.amount(), bill.currency());
        differ(
                found,
                "days until the gross is due",
                expected.grossAfterDays(),
                late == null ? null : late.terms().afterDays().value());
        differ(found, "inferred", expected.inferred(), bill.inferred());
        List<String> codes = bill.notes().stream().map(Note::code).toList();
        expected.notes().stream()
                .filter(code -> !codes.contains(code))
                .forEach(code -> found.add("the note " + code + " is missing"));
        expected.noNotes().stream()
                .filter(codes::contains)
                .forEach(code -> found.add("the note " + code + " was not expected"));
        return found;
    }

    private static List<String> lines(List<GoldenCase.ExpectedLine> expected, List<Line> billed, Utility utility) {
        Currency currency = utility.currency();
        List<String> found = new ArrayList<>();
        List<Line> left = new ArrayList<>(
                billed.stream().filter(line -> line.step().signum() != 0).toList());
        for (GoldenCase.ExpectedLine want : expected) {
            if (requireNonNullElse(want.exact(), want.amount()).signum() == 0) continue;
            int index = left.stream().map(Line::id).toList().indexOf(want.id());
            if (index < 0) {
                found.add(want.id() + ": expected " + shown(want.amount(), currency) + ", but there is no such line");
                continue;
            }
            Line line = left.remove(index);
            if (!line.rounded().equals(want.amount()))
                found.add(want.id() + ": expected " + shown(want.amount(), currency) + ", billed " + line.amount()
                        + cited(line, utility));
            else if (want.exact() != null && !want.exact().equals(line.step().value()))
                found.add(want.id() + ": before rounding, expected " + want.exact() + ", computed "
                        + line.step().value() + cited(line, utility));
        }
        left.stream()
                .filter(line -> line.rounded().signum() != 0)
                .forEach(line ->
                        found.add(line.id() + ": not expected, but billed " + line.amount() + cited(line, utility)));
        return found;
    }

    private static String cited(Line line, Utility utility) {
        StringBuilder text = new StringBuilder(" (" + Labels.place(line.citation(), utility) + ")");
        line.working().stream()
                .flatMap(step -> step.figures().stream())
                .distinct()
                .forEach(figure -> text.append("\n    ")
                        .append(figure.name())
                        .append(" = ")
                        .append(figure.text())
                        .append(" (")
                        .append(Labels.place(figure.citation(), utility))
                        .append(')'));
        return text.toString();
    }

    private static void differ(List<String> found, String what, @Nullable Object expected, @Nullable Object actual) {
        if (expected == null || expected.equals(actual)) return;
        found.add(what + ": expected " + expected + ", got " + (actual == null ? "none" : actual));
    }

    private static void differInMoney(
            List<String> found, String what, @Nullable Exact expected, @Nullable BigDecimal actual, Currency currency) {
        if (expected != null)
            differ(found, what, shown(expected, currency), actual == null ? null : actual.toPlainString());
    }

    private static String shown(Exact amount, Currency currency) {
        return currency.isWhole(amount) ? currency.decimal(amount).toPlainString() : amount.toString();
    }
}
