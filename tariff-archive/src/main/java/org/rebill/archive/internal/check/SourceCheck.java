package org.rebill.archive.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Utility;

/** Verifies figures against the transcripts that they cite. */
public final class SourceCheck {
    private final Transcripts transcripts;
    private final Set<Fault> failures = new LinkedHashSet<>();
    private final List<String> unverifiable = new ArrayList<>();
    private final Set<Node> seen = new HashSet<>();
    private int verified;

    public SourceCheck(Path folder) {
        this(Transcripts.in(folder));
    }

    public SourceCheck(Transcripts transcripts) {
        this.transcripts = transcripts;
    }

    public void check(FiledVersion filed) {
        for (FiledFigure figure : filed.figures()) {
            if (!seen.add(figure.printed())) continue;
            Citation citation = figure.citation();
            Utility.Source source = filed.version().utility().sources().get(citation.source());
            boolean repaired = citation.evidence() == Evidence.REPAIRED;
            String excuse = citation.evidence() == Evidence.INFERRED
                    ? "inferred"
                    : figure.text().equals("unknown")
                            ? "not known"
                            : repaired && figure.path().matches("(riders\\..*\\.)?effective")
                                    ? "established by other sheets"
                                    : source == null || source.sha256().isEmpty() || citation.line() == 0
                                            ? "cites no transcript line"
                                            : "";
            if (!excuse.isEmpty()) {
                unverifiable.add(figure.file() + ":" + figure.line() + ": " + figure.title() + " " + figure.text()
                        + ": " + excuse);
                continue;
            }
            List<String> text = transcripts.of(requireNonNull(source));
            if (text == null) {
                failures.add(Reason.BAD_TARIFF
                        .problem(
                                "No transcript has the SHA-256 of "
                                        + Labels.source(
                                                citation.source(),
                                                filed.version().utility()) + " (" + source.transcript() + ")",
                                "Put the unchanged file among the sources")
                        .at(filed.utilityFile().root().place().file(), 0));
                continue;
            }

            String fault = fault(
                    figure,
                    filed.version().utility(),
                    new ScannedLine(citation.line() <= text.size() ? text.get(citation.line() - 1) : ""));
            if (fault.isEmpty()) verified++;
            else
                failures.add(Reason.BAD_TARIFF
                        .problem(
                                figure.title() + " is " + figure.text() + ", but " + fault,
                                "Correct the figure or its citation")
                        .at(figure.file(), figure.line()));
        }
    }

    private static String fault(FiledFigure figure, Utility utility, ScannedLine line) {
        Citation citation = figure.citation();
        String place = "line " + citation.line() + " of " + Labels.source(citation.source(), utility);
        if (citation.evidence() == Evidence.PRINTED || citation.spelling().isEmpty()) {
            return line.prints(figure.text())
                    ? ""
                    : place + " does not print it: \"" + line.text().strip() + "\"";
        }
        if (!line.holds(citation.spelling()))
            return place + " does not hold the spelling \"" + citation.spelling() + "\"";
        return ScannedLine.agrees(citation.spelling(), figure.text())
                ? ""
                : "the digits of \"" + citation.spelling() + "\" at " + place + " disagree";
    }

    public int verified() {
        return verified;
    }

    public List<Fault> failures() {
        return List.copyOf(failures);
    }

    public List<String> unverifiable() {
        return List.copyOf(unverifiable);
    }
}
