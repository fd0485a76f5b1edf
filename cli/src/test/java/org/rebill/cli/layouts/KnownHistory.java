package org.rebill.cli.layouts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Six bills. Every kWh figure is a multiple of 40, so that dials with a multiplier can show it. */
final class KnownHistory {
    private static final LocalDate OPENING_READ = LocalDate.of(2023, 11, 8);
    private static final int ESTIMATED_BILL = 2;

    private record Measured(String readDate, int peak, int offPeak, int exported, String kw) {}

    /** The last bill is a credit, if its exports are shown. */
    private static final List<Measured> MEASURED = List.of(
            new Measured("2023-12-11", 360, 1080, 120, "9.4"),
            new Measured("2024-01-09", 520, 1640, 0, "12.7"),
            new Measured("2024-02-07", 440, 1320, 200, "11.2"),
            new Measured("2024-03-11", 200, 720, 560, "7.9"),
            new Measured("2024-04-10", 280, 880, 1040, "8.3"),
            new Measured("2024-05-08", 80, 520, 1480, "4.6"));

    private KnownHistory() {}

    static List<KnownBill> bills(boolean showsExports, boolean showsEstimate) {
        List<KnownBill> bills = new ArrayList<>();
        LocalDate previousRead = OPENING_READ;
        for (Measured measured : MEASURED) {
            KnownBill.Estimate estimate = KnownBill.Estimate.NO;
            if (showsEstimate && bills.size() == ESTIMATED_BILL) {
                estimate = KnownBill.Estimate.YES;
            } else if (showsEstimate && bills.size() == ESTIMATED_BILL + 1) {
                estimate = KnownBill.Estimate.FOLLOWS_ONE;
            }
            LocalDate read = LocalDate.parse(measured.readDate());
            bills.add(new KnownBill(
                    previousRead.plusDays(1),
                    read,
                    BigDecimal.valueOf(measured.peak()),
                    BigDecimal.valueOf(measured.offPeak()),
                    BigDecimal.valueOf(showsExports ? measured.exported() : 0),
                    new BigDecimal(measured.kw()),
                    estimate));
            previousRead = read;
        }
        return bills;
    }
}
