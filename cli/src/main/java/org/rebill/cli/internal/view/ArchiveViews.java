package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Provisions;
import org.rebill.engine.internal.tariff.Reading;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Utility;
import org.rebill.engine.internal.tariff.Version;

/** The views of {@code show} and {@code history}. */
public final class ArchiveViews {
    private ArchiveViews() {}

    /** As records hold it: the source by its id, and what was repaired or inferred there. */
    static String cited(Citation citation) {
        String evidence = Wording.evidence(citation);
        return citation.place() + (citation.place().isEmpty() || evidence.isEmpty() ? "" : "; ") + evidence;
    }

    private static String effective(Version version) {
        return Objects.toString(version.effective(), "unknown");
    }

    public static View show(Schedule schedule, FiledVersion filed) {
        Version version = filed.version();
        Tables view = new Tables(version.title(), List.of(schedule));
        view.layout = (out, transcripts) -> new ShowText(view, filed, transcripts, out).write();
        view.facts.put("tariff", schedule.id());
        view.facts.put("title", version.title());
        view.facts.put("utility", version.utility().name());
        if (!schedule.currency().equals(Currency.DOLLARS))
            view.facts.put("currency", schedule.currency().code());
        view.facts.put("version", version.id());
        view.facts.put("effective", effective(version));
        view.facts.put("all_versions", String.join(", ", schedule.versionIds()));
        Utility.Source source = version.utility().sources().get(version.source());
        if (source != null)
            view.facts.put(
                    "source",
                    version.source() + ": " + source.title()
                            + (source.caseNumber().isEmpty() ? "" : ", case " + source.caseNumber())
                            + (source.url().isEmpty() ? "" : ", " + source.url()));
        view.facts.put("file", filed.file());
        Tenures.describe(schedule, filed, view.facts);
        Stream<List<String>> builtIn = version.inputNames().stream()
                .filter(name -> !version.inputs().containsKey(name)
                        && !version.readings().containsKey(name))
                .map(name -> builtInInput(name, version));
        Provisions provisions = version.provisions();
        view.add(
                        "figures",
                        "figure value evidence citation",
                        filed.figures().stream()
                                .map(figure -> List.of(
                                        figure.title(),
                                        figure.text(),
                                        Spelling.of(figure.citation().evidence()),
                                        cited(figure.citation()))))
                .add(
                        "charges",
                        "id label citation",
                        version.charges().stream()
                                .map(charge -> List.of(charge.id(), charge.label(), cited(charge.citation()))))
                .add(
                        "inputs",
                        "name type unit range meaning",
                        Stream.concat(
                                builtIn,
                                version.inputs().values().stream()
                                        .map(input -> List.of(
                                                input.name(),
                                                Spelling.of(input.type()),
                                                input.unit(),
                                                range(input),
                                                input.label()))))
                .add("account_inputs", AccountInputRows.COLUMNS, AccountInputRows.of(schedule.accountInputs()))
                .add(
                        "readings",
                        "name default options why",
                        version.readings().values().stream()
                                .map(reading -> List.of(
                                        reading.name(),
                                        reading.standard(),
                                        String.join(" ", reading.options()),
                                        reading.why())))
                .add(
                        "fees",
                        "id number label",
                        version.fees().stream()
                                .map(fee -> List.of(
                                        fee.id(),
                                        fee.atCost() ? "actual cost" : fee.perHour() != null ? "hours" : "count",
                                        fee.label())))
                .add(
                        "terms",
                        "kind text",
                        Stream.concat(provisions.notes().stream(), provisions.terms().stream())
                                .map(remark -> List.of(
                                        remark.code(),
                                        remark.text() + " (" + remark.citation().place() + ")")));
        return new VersionView(filed, view);
    }

    private static List<String> builtInInput(String name, Version version) {
        if (name.equals(InputNames.FEES)) return List.of(name, "list", "", "", "One-off fees, each as ID or ID=N");
        if (name.equals(InputNames.BILL_DATE))
            return List.of(name, "date", "", "", "The day on which the bill was rendered");
        String meaning = name.equals(InputNames.KWH_BEFORE_CHANGE)
                ? "Use before a rate change inside the period"
                : "Measured; taken from the reads if not given";
        return List.of(
                name,
                "number",
                version.measures()
                        .getOrDefault(name, name.equals(InputNames.KW) ? Measure.KW : Measure.KWH)
                        .kind()
                        .unit,
                "from 0",
                meaning);
    }

    private static String range(Input input) {
        if (input.type() == Input.Type.POWER_FACTOR) return "above 0, to 1";
        return ((input.min() == null ? "" : "from " + input.min())
                        + (input.max() == null ? "" : " to " + input.max())
                        + String.join(" ", input.options()))
                .strip();
    }

    public static View history(Schedule schedule, List<FiledVersion> versions) {
        List<List<String>> rows = new ArrayList<>();
        for (int i = 1; i < versions.size(); i++) {
            Map<String, FiledFigure> before = byPath(versions.get(i - 1));
            Map<String, FiledFigure> after = byPath(versions.get(i));
            for (String path : Stream.concat(after.keySet().stream(), before.keySet().stream())
                    .distinct()
                    .toList()) {
                FiledFigure was = before.get(path);
                FiledFigure is = after.get(path);
                if (path.matches("effective|until|closed")
                        || (was != null
                                && is != null
                                && (was.value() != null
                                        ? was.value().equals(is.value())
                                        : was.text().equals(is.text())))) continue;
                boolean inferred = Stream.of(was, is)
                        .anyMatch(figure -> figure != null && figure.citation().evidence() == Evidence.INFERRED);
                rows.add(List.of(
                        versions.get(i - 1).version().id(),
                        versions.get(i).version().id(),
                        requireNonNull(is != null ? is : was).title(),
                        was == null ? "" : was.text(),
                        is == null ? "" : is.text(),
                        percent(was, is),
                        inferred ? "yes" : "no"));
            }
        }
        Tables view = new Tables("History of " + schedule.title(), List.of(schedule));
        view.layout = (out, transcripts) -> ArchiveText.history(view, out);
        view.facts.put("tariff", schedule.id());
        view.facts.put(
                "versions",
                String.join(", ", schedule.versionIds()) + (versions.size() == 1 ? " (the only one held)" : ""));
        view.add("changes", "from to figure old new change inferred", rows.stream());
        Tenures.addTimeline(schedule, versions, view);
        return new HistoryView(schedule, versions, view);
    }

    /** A figure that gains a reading is paired by that reading's default. */
    private static Map<String, FiledFigure> byPath(FiledVersion filed) {
        Map<String, FiledFigure> figures = new LinkedHashMap<>();
        for (FiledFigure figure : filed.figures()) {
            if (!figure.rider().isEmpty()) continue;
            String path = figure.path();
            for (Reading reading : filed.version().readings().values())
                path = path.replace(".table." + reading.standard(), "");
            figures.put(path, figure);
        }
        return figures;
    }

    private static String percent(@Nullable FiledFigure was, @Nullable FiledFigure is) {
        if (was == null || is == null) return was == null ? "added" : "removed";
        if (was.value() == null || is.value() == null || was.value().signum() == 0) return "";
        BigDecimal change = is.value()
                .minus(was.value())
                .times(Exact.of(100))
                .over(was.value())
                .round(Exact.of(1, 1), RoundingMode.HALF_UP)
                .toCents()
                .setScale(1, RoundingMode.UNNECESSARY);
        return (change.signum() > 0 ? "+" : "") + change + "%";
    }
}
