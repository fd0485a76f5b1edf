package org.rebill.cli.internal.gate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rebill.archive.internal.check.Nudge;
import org.rebill.engine.internal.base.Fault;
import org.rebill.golden.internal.CaseRunner;
import org.rebill.golden.internal.Coverage;
import org.rebill.golden.internal.GoldenCase;

/** What {@code test} says of the cases and of their coverage. */
public final class TestReport {
    private TestReport() {}

    public static Verdict cases(List<CaseRunner.Result> results, List<Fault> archiveFaults) {
        List<String> lines = new ArrayList<>();
        List<CaseRunner.Result> failed =
                results.stream().filter(result -> !result.passed()).toList();
        for (CaseRunner.Result result : failed) {
            lines.add("FAIL  " + result.goldenCase().file().name() + ": "
                    + result.goldenCase().name());
            result.failures().stream().flatMap(String::lines).forEach(line -> lines.add("      " + line));
        }
        archiveFaults.forEach(fault -> lines.add("FAIL  " + fault));
        Function<GoldenCase.Basis, Long> count = basis -> results.stream()
                .filter(result -> result.goldenCase().basis() == basis)
                .count();
        lines.add(
                "Cases: " + count.apply(GoldenCase.Basis.WORKED) + " worked, " + count.apply(GoldenCase.Basis.PUBLISHED)
                        + " published, " + count.apply(GoldenCase.Basis.SNAPSHOT) + " snapshot; "
                        + results.stream()
                                .filter(result -> result.goldenCase().checked())
                                .count() + " checked by a person.");
        int failures = failed.size() + archiveFaults.size();
        lines.add((results.size() - failed.size()) + " passed, " + failures + " failed");
        return new Verdict(lines, failures > 0);
    }

    public static Verdict coverage(Coverage coverage) {
        List<String> lines = new ArrayList<>();
        Map<String, List<Nudge>> exempt = coverage.exempt().stream()
                .collect(Collectors.groupingBy(TestReport::figure, LinkedHashMap::new, Collectors.toList()));
        exempt.forEach((figure, nudges) -> lines.add("exempt     " + figure + " -> "
                + nudges.stream().map(Nudge::text).collect(Collectors.joining(", ")) + ": "
                + nudges.get(0).figure().exemption()));
        coverage.unnoticed().forEach(nudge -> lines.add("UNNOTICED  " + figure(nudge) + " -> " + nudge.text()));
        int due = coverage.nudges() - coverage.exempt().size();
        int noticed = due - coverage.unnoticed().size();
        lines.add("Coverage: " + (due == 0 ? 100 : 100L * noticed / due) + "%. The cases notice " + noticed + " of "
                + due + " nudges; " + coverage.exempt().size() + " more are exempt.");
        return new Verdict(lines, noticed < due);
    }

    private static String figure(Nudge nudge) {
        return nudge.figure().file() + ":" + nudge.figure().line() + ": "
                + nudge.figure().title() + " " + nudge.figure().text();
    }
}
