package org.rebill.cli.layouts;

import java.util.ArrayList;
import java.util.List;

/** The load as Green Button XML. */
final class GreenButtonFeed {
    private static final String POINT = "/espi/RetailCustomer/7/UsagePoint/1";

    private GreenButtonFeed() {}

    static String of(Dice dice, KnownLoad load) {
        List<String> entries = new ArrayList<>();
        entries.add(entry(
                link("self", POINT) + link("related", POINT + "/MeterReading"),
                "UsagePoint",
                tag("ServiceCategory", tag("kind", 0))));
        addSeries(entries, dice, load, LoadRow.Series.DELIVERED);
        if (load.showsExports()) {
            addSeries(entries, dice, load, LoadRow.Series.RECEIVED);
        }
        if (dice.percent(30)) {
            dice.shuffle(entries);
        }
        String body = String.join(dice.oneOf("\n|\r\n|"), entries);
        body = dice.percent(50) ? body : body.replace("espi:", "").replace("xmlns:espi", "xmlns");
        return dice.oneOf("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n|")
                + "<feed xmlns=\"http://www.w3.org/2005/Atom\">\n" + body + "\n</feed>\n";
    }

    private static void addSeries(List<String> entries, Dice dice, KnownLoad load, LoadRow.Series series) {
        int flow = series == LoadRow.Series.DELIVERED ? 1 : 19;
        int power = dice.pick(List.of(0, 0, -3, 1));
        int seconds = load.minutes() * 60;
        String type = "/espi/ReadingType/" + flow;
        String reading = POINT + "/MeterReading/" + flow;
        entries.add(entry(
                link("self", type),
                "ReadingType",
                tag("accumulationBehaviour", 4)
                        + tag("commodity", 1)
                        + tag("flowDirection", flow)
                        + tag("intervalLength", seconds)
                        + tag("kind", 12)
                        + tag("powerOfTenMultiplier", power)
                        + tag("uom", 72)));
        entries.add(entry(
                link("self", reading)
                        + link("up", POINT + "/MeterReading")
                        + link("related", reading + "/IntervalBlock")
                        + link("related", type),
                "MeterReading",
                ""));
        List<KnownLoad.Read> reads = load.reads();
        int perBlock = dice.percent(50) ? load.readsPerDay() : reads.size();
        for (int first = 0; first < reads.size(); first += perBlock) {
            StringBuilder block = new StringBuilder(span("interval", reads.get(first), perBlock * seconds));
            for (KnownLoad.Read read : reads.subList(first, first + perBlock)) {
                String quality = read.estimated() && flow == 1 ? tag("ReadingQuality", tag("quality", 8)) : "";
                long value = new LoadRow(read, series)
                        .value()
                        .movePointRight(3 - power)
                        .longValueExact();
                block.append(tag("IntervalReading", quality + span("timePeriod", read, seconds) + tag("value", value)));
            }
            entries.add(entry(
                    link("self", reading + "/IntervalBlock/" + first) + link("up", reading + "/IntervalBlock"),
                    "IntervalBlock",
                    block.toString()));
        }
    }

    private static String span(String name, KnownLoad.Read first, int seconds) {
        return tag(
                name,
                tag("duration", seconds)
                        + tag("start", first.start().atZone(KnownTariff.ZONE).toEpochSecond()));
    }

    private static String entry(String links, String kind, String content) {
        return "<entry>" + links + "<content><espi:" + kind + " xmlns:espi=\"http://naesb.org/espi\">" + content
                + "</espi:" + kind + "></content></entry>";
    }

    private static String link(String relation, String address) {
        return "<link rel=\"" + relation + "\" href=\"" + address + "\"/>";
    }

    private static String tag(String name, Object content) {
        return "<espi:" + name + ">" + content + "</espi:" + name + ">";
    }
}
