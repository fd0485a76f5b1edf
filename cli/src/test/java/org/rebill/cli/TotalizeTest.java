package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Amounts are model-labelled, at 0.10 a kWh and 10.00 a kW. */
class TotalizeTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeTariff() throws IOException {
        write("tariffs/town/utility.yaml", "format: 1\nname: Town\nzone: UTC\n");
        write("tariffs/town/plant/v1.yaml", """
      format: 1
      title: Plant
      effective: 2020-01-01
      charges:
        - {id: energy, per: kwh, price: 0.10}
        - {id: demand, when: {given: kw}, per: kw, price: 10.00}
      """);
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** A day at 4 kW, with one hour at 40 kW. */
    private Path day(String name, int minutes, int firstHour, int peakHour) throws IOException {
        StringBuilder csv = new StringBuilder("start,kwh\n");
        for (int minute = firstHour * 60; minute < 24 * 60; minute += minutes)
            csv.append(LocalDateTime.of(2024, 6, 3, minute / 60, minute % 60) + "Z,"
                    + (minute / 60 == peakHour ? 40 : 4) * minutes / 60 + "\n");
        return write(name, csv.toString());
    }

    private Run bill(Path one, Path other, String more) {
        return Run.line("bill plant --archive " + folder.resolve("tariffs")
                + " --from 2024-06-03 --to 2024-06-03 --totalize --format json --reads " + one + " --reads " + other
                + more);
    }

    @Test
    void billsThePeakOfTheSumAndNotTheSumOfThePeaks() throws IOException {
        // 2 x (23 x 4 + 40) = 264 kWh, and 40 + 4 = 44 kW.
        assertThat(bill(day("a.csv", 15, 0, 9), day("b.csv", 60, 0, 17), "").json("total"))
                .isEqualTo("466.40");
        assertThat(bill(day("a.csv", 15, 0, 9), day("b.csv", 30, 0, 9), "").json("total"))
                .isEqualTo("826.40");
    }

    @Test
    void aMeterThatBeginsLaterLeavesAGapInWhichTheOtherStillCounts() throws IOException {
        Path whole = day("a.csv", 60, 0, 3);
        Path later = day("b.csv", 60, 12, -1);
        assertThat(bill(whole, later, "").err()).contains("b.csv begin later", "--gaps zero");
        assertThat(bill(whole, later, " --gaps interpolate").err()).contains("cannot be interpolated");
        // 132 + 48 kWh, and 40 kW.
        assertThat(bill(whole, later, " --gaps zero").json("total")).isEqualTo("418.00");
    }

    @Test
    void refusesReadsThatDoNotLineUp() throws IOException {
        Path shifted = write("b.csv", Files.readString(day("b.csv", 60, 0, 1)).replace(":00Z", ":30Z"));
        assertThat(bill(day("a.csv", 60, 0, 1), shifted, "").err()).contains("do not begin at the same times");
    }

    @Test
    void addsTheEnergyOfBillsButNeverTheirPeaks() throws IOException {
        String rows =
                "account,meter,from,to,kwh,kw\nx,1,2024-06-01,2024-06-30,700,%s\nx,2,2024-06-01,2024-06-30,550,%s\n";
        String replay = "replay --tariff plant --totalize --format json --archive " + folder.resolve("tariffs") + " ";
        assertThat(Run.line(replay + write("bills.csv", rows.replace("%s", ""))).json("total"))
                .isEqualTo("125.00");
        assertThat(Run.line(replay + write("bills.csv", rows.replace("%s", "9")))
                        .err())
                .contains("coincident demand");
        String gap = rows.replace("%s", "")
                + "x,1,2024-07-01,2024-07-31,5,\nx,1,2024-08-01,2024-08-31,5,\nx,2,2024-08-01,2024-08-31,5,\n";
        assertThat(Run.line(replay + write("bills.csv", gap)).err()).contains("x/2 has bills before and after");
    }
}
