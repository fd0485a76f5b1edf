package org.rebill.cli.layouts;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** A small tariff, as YAML for rebill and as arithmetic that owes nothing to the engine. */
record KnownTariff(boolean byPeriod, boolean withDemand) {
    static final ZoneId ZONE = ZoneId.of("America/New_York");
    static final BigDecimal FIXED = new BigDecimal("11.50");

    private static final BigDecimal PEAK = new BigDecimal("0.4317");
    private static final BigDecimal OFF_PEAK = new BigDecimal("0.0893");
    private static final BigDecimal ALL_HOURS = new BigDecimal("0.1371");
    private static final BigDecimal DEMAND = new BigDecimal("7.35");
    private static final BigDecimal EXPORT = new BigDecimal("0.1129");

    static boolean isPeak(LocalDateTime start) {
        boolean weekend = start.getDayOfWeek() == DayOfWeek.SATURDAY || start.getDayOfWeek() == DayOfWeek.SUNDAY;
        return !weekend && start.getHour() >= 13 && start.getHour() < 19;
    }

    String id() {
        return "known/" + (byPeriod ? "tou" : "flat") + (withDemand ? "-demand" : "");
    }

    BigDecimal energyCharge(KnownBill bill) {
        return byPeriod
                ? line(bill.peakKwh(), PEAK).add(line(bill.offPeakKwh(), OFF_PEAK))
                : line(bill.kwh(), ALL_HOURS);
    }

    BigDecimal total(KnownBill bill) {
        BigDecimal demand = withDemand ? line(bill.kw(), DEMAND) : BigDecimal.ZERO;
        return FIXED.add(energyCharge(bill)).add(demand).subtract(line(bill.exportedKwh(), EXPORT));
    }

    /** Writes an archive that holds this tariff alone, unless it is there already, and returns its folder. */
    Path archiveUnder(Path folder) throws IOException {
        Path archive = folder.resolve(id().replace('/', '-'));
        synchronized (KnownTariff.class) {
            if (!Files.exists(archive)) {
                Files.writeString(Files.createDirectories(archive.resolve(id())).resolve("2000-01-01.yaml"), yaml());
                Files.writeString(
                        archive.resolve("known/utility.yaml"),
                        "format: 1\nname: Known\nzone: " + ZONE + "\nsources: {s: {title: Invented}}\n");
            }
        }
        return archive;
    }

    private String yaml() {
        String head = "format: 1\ntitle: Known\nsource: s\neffective: {value: 2000-01-01, sheet: 1}\n";
        String charges = charge("fixed", "amount: " + FIXED);
        if (byPeriod) {
            head += """
                    time_of_use:
                      cite: {sheet: 1}
                      periods:
                        - {id: peak, windows: [{days: [mon, tue, wed, thu, fri], from: "13:00", to: "19:00"}]}
                        - {id: off_peak}
                    """;
            charges += charge("peak", "per: kwh_peak, price: " + PEAK);
            charges += charge("off_peak", "per: kwh_off_peak, price: " + OFF_PEAK);
        } else {
            charges += charge("energy", "per: kwh, price: " + ALL_HOURS);
        }
        if (withDemand) {
            head += "billing_demand: {cite: {sheet: 1}}\n";
            charges += charge("demand", "per: billing_kw, price: " + DEMAND);
        }
        return head + "charges:\n" + charges + charge("export", "per: kwh_exported, credit: yes, price: " + EXPORT);
    }

    private static String charge(String id, String terms) {
        return "  - {id: " + id + ", label: " + id + ", cite: {sheet: 1}, " + terms + "}\n";
    }

    private static BigDecimal line(BigDecimal quantity, BigDecimal price) {
        return quantity.multiply(price).setScale(2, RoundingMode.HALF_UP);
    }
}
