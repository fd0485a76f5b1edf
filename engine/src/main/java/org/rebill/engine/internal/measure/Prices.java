package org.rebill.engine.internal.measure;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.EventList;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.PriceSeries;

/** A run's prices by day or interval, event days and system peaks. It is shared by all accounts and threads. */
public final class Prices {
    public static final Prices NONE = new Prices("", zone -> List.of());

    private record Laid(List<PriceColumn> columns, @Nullable Fault fault) {}

    private final String file;
    private final Function<ZoneId, List<PriceColumn>> layOut;
    private final Map<ZoneId, Laid> byZone = new ConcurrentHashMap<>();

    /** A file's dates and local times are in the tariff's zone, and a run can have tariffs of several. */
    public Prices(String file, Function<ZoneId, List<PriceColumn>> layOut) {
        this.file = file;
        this.layOut = layOut;
    }

    public List<PriceColumn> columns(ZoneId zone) {
        Laid laid = byZone.computeIfAbsent(zone, unused -> {
            try {
                return new Laid(layOut.apply(zone), null);
            } catch (RefusalException e) {
                return new Laid(List.of(), Fault.first(e));
            }
        });
        if (laid.fault() != null) throw laid.fault().refusal();
        return laid.columns();
    }

    PriceColumn of(PriceSeries series, ZoneId zone) {
        PriceColumn column = find(series.name(), series.isOnly(), PriceColumn::looksLikePrices, zone);
        if (column == null) throw lacking(series.name(), series.label(), "prices in " + series.unit().spelling, zone);
        if (column.contradicts(series.unit()))
            throw refusal(
                    "The tariff takes " + Labels.quoted(series.label()) + " in " + series.unit().spelling
                            + ", and the column " + column.heading()
                            + " is in another unit that it does not give in full",
                    "Put the unit in its heading: $/kWh, cents/kWh or $/MWh");
        return column;
    }

    PriceColumn of(EventList list, ZoneId zone) {
        PriceColumn column = find(list.name(), list.isOnly(), PriceColumn::looksLikeEvents, zone);
        if (column == null)
            throw lacking(list.name(), list.label(), "yes for each event, or no for a span that had none", zone);
        if (!column.isList())
            throw refusal("The column " + column.heading() + " is no list of events", "Give it only yes and no");
        return column;
    }

    public boolean has(EventList list, ZoneId zone) {
        return find(list.name(), list.isOnly(), PriceColumn::looksLikeEvents, zone) != null;
    }

    /** The one column of that name, or else the only one of its kind, where the tariff can mean no other. */
    private @Nullable PriceColumn find(String name, boolean isOnly, Predicate<PriceColumn> ofItsKind, ZoneId zone) {
        List<PriceColumn> columns = columns(zone);
        List<PriceColumn> found =
                columns.stream().filter(column -> column.isNamed(name)).toList();
        if (found.size() > 1) throw refusal("More than one column is named " + name, "Keep one");
        if (found.isEmpty() && isOnly)
            found = columns.stream().filter(ofItsKind).toList();
        return found.size() == 1 ? found.get(0) : null;
    }

    private RefusalException lacking(String name, String label, String cells, ZoneId zone) {
        if (file.isEmpty())
            return refusal(
                    "This bill needs " + Labels.quoted(label) + ", and no prices file is given",
                    "Give --prices FILE, with dates or times and a column " + name + " that has " + cells);
        return refusal(
                "No column gives " + Labels.quoted(label) + "; the file has "
                        + columns(zone).stream().map(PriceColumn::heading).toList(),
                "Give the heading " + name + " to the column that has " + cells);
    }

    RefusalException refusal(String cause, String remedy) {
        return Reason.MISSING_INPUT.refusalAt(file, 0, cause, remedy);
    }

    String file() {
        return file;
    }

    public static String time(long instant, ZoneId zone) {
        return Instant.ofEpochSecond(instant).atZone(zone).toOffsetDateTime().toString();
    }

    static LocalDate day(long instant, ZoneId zone) {
        return LocalDate.ofInstant(Instant.ofEpochSecond(instant), zone);
    }
}
