package org.rebill.cli.internal.page;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledVersion;
import org.rebill.archive.internal.read.Filing;
import org.rebill.archive.internal.read.Rider;
import org.rebill.cli.internal.view.Grid;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Tenure;
import org.rebill.engine.internal.tariff.Version;

/** When a schedule's versions and riders held, and where that is not known. */
public record TariffTimeline(Span days, Axis across, List<Lane> lanes) {
    private static final int THINNEST = 50;

    /** How well the rates of some days are known. */
    public enum Knowledge {
        KNOWN("Known to hold"),
        ASSUMED("Taken to hold; other sheets may exist"),
        MISSING("Replaced by rates that are not held");

        public final String words;

        Knowledge(String words) {
            this.words = words;
        }
    }

    public record Lane(String name, List<Piece> pieces) {
        /** Drawn in this order, a single known day is not hidden by the years beside it. */
        public List<Piece> widestFirst() {
            return pieces.stream()
                    .sorted(Comparator.comparingInt(piece -> -piece.days().days()))
                    .toList();
        }
    }

    /** {@code days} are cut to the chart, so {@code when} says them in words. */
    public record Piece(String rates, Span days, String when, Knowledge knowledge) {}

    /** One version's claim to its days. */
    private record Term(
            String rates,
            @Nullable LocalDate from,
            @Nullable LocalDate until,
            @Nullable LocalDate knownThrough,
            @Nullable LocalDate replacedBy) {
        Stream<LocalDate> dates() {
            return Stream.of(from, until, knownThrough, replacedBy).filter(Objects::nonNull);
        }
    }

    /** Null if nothing about the schedule is dated. {@code changes} are the days on which its prices move. */
    static @Nullable TariffTimeline of(Schedule schedule, List<FiledVersion> filed, Collection<LocalDate> changes) {
        Map<String, List<Term>> terms = new LinkedHashMap<>();
        terms.put(
                schedule.title(),
                schedule.versions().stream()
                        .map(version -> term(version, schedule))
                        .toList());
        for (FiledVersion version : filed) {
            for (Rider rider : version.riders())
                terms.putIfAbsent(
                        "Rider: " + rider.title(),
                        rider.standing().stream().map(TariffTimeline::term).toList());
        }
        NavigableSet<LocalDate> dates = new TreeSet<>(changes);
        terms.values().forEach(lane -> lane.forEach(term -> term.dates().forEach(dates::add)));
        if (dates.isEmpty()) return null;
        long margin = Math.max(90, ChronoUnit.DAYS.between(dates.first(), dates.last()) / 8);
        boolean startsUnknown = terms.values().stream()
                .anyMatch(lane -> !lane.isEmpty() && lane.get(0).from() == null);
        Span days = new Span(
                dates.first().minusDays(startsUnknown ? margin : 0),
                dates.last().plusDays(margin));
        List<Lane> lanes = new ArrayList<>();
        terms.forEach((name, lane) -> lanes.add(new Lane(name, pieces(lane, days))));
        return new TariffTimeline(days, Axis.of(days, 5), lanes);
    }

    private static Term term(Version version, Schedule schedule) {
        Tenure tenure = version.tenure();
        boolean isLast = version.id().equals(schedule.latest().id());
        return new Term(
                Invoice.rates(version) + (tenure.interim() ? " (interim)" : ""),
                version.effective(),
                tenure.until(),
                tenure.knownThrough() == null && isLast ? version.utility().knownThrough() : tenure.knownThrough(),
                tenure.replaced() == null ? null : tenure.replaced().by());
    }

    private static Term term(Filing version) {
        LocalDate from = version.effective().equals(LocalDate.MIN) ? null : version.effective();
        return new Term(
                from == null ? "Undated" : "Effective " + Wording.day(from),
                from,
                version.until().orElse(null),
                version.knownThrough().orElse(null),
                null);
    }

    private static List<Piece> pieces(List<Term> terms, Span chart) {
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            LocalDate next = i + 1 < terms.size() ? terms.get(i + 1).from() : null;
            LocalDate from = requireNonNullElse(term.from(), chart.from());
            LocalDate end = earliest(earliest(chart.to(), term.until()), next == null ? null : next.minusDays(1));
            LocalDate held = earliest(
                    end, term.replacedBy() == null ? null : term.replacedBy().minusDays(1));
            // With no date of its own, a version is known to have held up to its end, if it has one.
            LocalDate known = term.from() == null
                    ? from.minusDays(1)
                    : earliest(
                            held,
                            term.knownThrough() != null ? term.knownThrough() : end.equals(chart.to()) ? from : end);
            if (known.isBefore(from)) known = from.minusDays(1);
            add(pieces, term.rates(), from, known, Knowledge.KNOWN, chart, term.from() == null);
            add(pieces, term.rates(), known.plusDays(1), held, Knowledge.ASSUMED, chart, term.from() == null);
            add(pieces, "Not held", held.plusDays(1), end, Knowledge.MISSING, chart, false);
        }
        return pieces;
    }

    private static void add(
            List<Piece> pieces,
            String rates,
            LocalDate from,
            LocalDate to,
            Knowledge knowledge,
            Span chart,
            boolean undated) {
        if (to.isBefore(from)) return;
        Span days = new Span(from, to);
        boolean isOpen = to.equals(chart.to());
        String when = undated
                ? isOpen ? "No dates are known" : "Until " + Wording.day(to) + ", from an unknown day"
                : isOpen ? "From " + Wording.day(from) : Wording.days(days);
        pieces.add(new Piece(rates, days, when, knowledge));
    }

    private static LocalDate earliest(LocalDate day, @Nullable LocalDate other) {
        return other != null && other.isBefore(day) ? other : day;
    }

    /** The days on which the archive has rates for the schedule itself. */
    List<Span> held() {
        return lanes.get(0).pieces().stream()
                .filter(piece -> piece.knowledge() != Knowledge.MISSING)
                .map(Piece::days)
                .toList();
    }

    public int left(Piece piece) {
        return across.at(piece.days().from());
    }

    public int width(Piece piece) {
        return Math.max(THINNEST, across.at(piece.days().to().plusDays(1)) - left(piece));
    }

    public Table table() {
        return Table.of(
                "",
                new Grid(
                        List.of("Sheet", "Rates", "Days", "Standing"),
                        lanes.stream()
                                .flatMap(lane -> lane.pieces().stream()
                                        .map(piece -> List.of(
                                                lanes.size() == 1 ? "" : lane.name(),
                                                piece.rates(),
                                                piece.when(),
                                                piece.knowledge().words)))
                                .toList()));
    }
}
