package org.rebill.archive.internal.read;

import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Condition;
import org.rebill.engine.internal.tariff.Input;

/** Reads the conditions on a day of the year, and on a date that the user gives. */
record DateConditions(Declarations declared, Figures figures, Problems problems) {
    private static final List<String> LIMITS = List.of("after", "on_or_after", "before", "on_or_before");

    Condition reaches(Node node) {
        problems.allowOnly(node, "reaches cite");
        Node day = figures.other(node.get("reaches"));
        return cited(new Condition.Reaches(CalendarReader.monthDay(day)), day);
    }

    Condition since(Node node) {
        problems.allowOnly(node, "since for_months for_days cite");
        Input input = declared.input(node.get("since"), Input.Type.DATE);
        boolean inDays = node.has("for_days");
        if (inDays && node.has("for_months")) throw node.fault("This has two lengths", "Give for_months or for_days");
        if (!inDays && !node.has("for_months")) return new Condition.Since(input, null);
        Node count = figures.other(node.get(inDays ? "for_days" : "for_months"));
        Period length = inDays ? Period.ofDays(count.whole(1, 36_600)) : Period.ofMonths(count.whole(1, 1200));
        return cited(new Condition.Since(input, length), count);
    }

    boolean namesDate(Node name) {
        Input input = declared.inputs.get(name.text());
        return input != null && input.type() == Input.Type.DATE;
    }

    Condition comparison(Node node) {
        problems.allowOnly(node, "input cite " + String.join(" ", LIMITS));
        Input input = declared.input(node.get("input"), Input.Type.DATE);
        List<Condition> tests = new ArrayList<>();
        LocalDate earliest = LocalDate.MIN;
        for (String key : LIMITS) {
            if (!node.has(key)) continue;
            Node limit = figures.other(node.get(key));
            Span dates = switch (key) {
                case "after" -> new Span(limit.date().plusDays(1), LocalDate.MAX);
                case "on_or_after" -> new Span(limit.date(), LocalDate.MAX);
                case "before" -> new Span(LocalDate.MIN, limit.date().minusDays(1));
                default -> new Span(LocalDate.MIN, limit.date());
            };
            if (dates.to().isBefore(earliest)) throw node.fault("No date is within these limits", "Swap the two dates");
            if (dates.from().isAfter(earliest)) earliest = dates.from();
            tests.add(cited(new Condition.DateWithin(input, dates), limit));
        }
        if (tests.isEmpty())
            throw node.fault("This condition has no limit", "Give one of: " + String.join(", ", LIMITS));
        return Condition.all(tests);
    }

    private Condition cited(Condition test, Node figure) {
        Citation citation = figures.citation(figure);
        return citation.evidence() == Evidence.INFERRED
                ? new Condition.Inferred(
                        test, new Inference("the term " + figure.text(), citation, Inference.Kind.FIGURE))
                : test;
    }
}
