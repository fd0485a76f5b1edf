package org.rebill.meter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.period.FactorsFile;

/** Any input gives a result or an error that names its file. */
class DamagedFilesTest extends RunFixture {
    private static final int ROUNDS = Integer.getInteger("rebill.rounds", 150);

    static List<String> samples() {
        return List.of(
                "account,start,kwh\n" + hourly("a,", "2004-10-31", 1),
                "Account,1\nTotal usage,7\nDate,Start,End,Import kWh,Export kWh,Flag\n10/31/04,0:00,0:59,1,0,A\n10/31/04,1:00,1:59,2,0,E\n10/31/04,1:00,1:59,3,1,A\n10/31/04,2:00,2:59,1,0,A\n",
                "period,kW\n2004-04-03 00:00 to 2004-04-04 00:00,1\n2004-04-04 00:00 to 2004-04-05 00:00,2\nperiod,kW\n2004-04-03 00:00 to 2004-04-04 00:00,-1\n",
                "Date,Total,"
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(hour -> "kWh_" + hour)
                                .collect(Collectors.joining(",")) + "\n2004-04-04,23" + ",1".repeat(23),
                "Date,Hour,kWh\n2004-10-31,1,1\n2004-10-31,2,1\n2004-10-31,24,1\n",
                "Account;Service From;Service To;Usage (kWh);Amount Billed;fuel\na;5/17/78;6/16/78;1.234,5;(12,00);3\na;6/17/78;7/16/78;9;$1;4\n",
                "Date,Meter,Reading,Multiplier\n1978-01-15,a,9990,2\n1978-02-15,a,50,2\n1978-02-15,b,0,1\n1978-03-15,b,70,1\n",
                GreenButtonTest.sample());
    }

    private void resultOrLocatedError(Object input, Runnable reading) {
        try {
            reading.run();
        } catch (RefusalException refusal) {
            assertThat(refusal.problems())
                    .as("%s", input)
                    .allMatch(problem -> !problem.file().isEmpty());
        } catch (RuntimeException e) {
            throw new AssertionError(input.toString(), e);
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void usageAndReads(String sample) {
        assertThat(read(sample).requests()).isNotEmpty();
        Random random = new Random(sample.length());
        for (int i = 0; i < ROUNDS; i++) {
            String text = Mutations.of(sample, random);
            resultOrLocatedError(text, () -> read(text));
            resultOrLocatedError(text, () -> meters(file("in.csv", text)));
        }
    }

    @Test
    void accountsAndFactors() {
        Random random = new Random(1);
        for (int i = 0; i < ROUNDS; i++) {
            String factors = Mutations.of("month,fuel\nJun-78,1.5\n1978-07,(2)\n8/1/78,3%\n", random);
            resultOrLocatedError(factors, () -> FactorsFile.read(file("in.csv", factors), new PlainTariffs(), intake));
            String facts = Mutations.of("account,tariff,from,fuel\na,monthly,,1\na,mid-month,5/17/78,2\n", random);
            accounts = file("accounts.csv", facts);
            resultOrLocatedError(facts, () -> read("account,from,to", "a,1978-06-01,1978-06-30"));
        }
    }

    @Test
    void workbooks() throws IOException {
        byte[] sound = PackedFilesTest.workbook("Data");
        Random random = new Random(2);
        for (int i = 0; i < ROUNDS; i++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            StringBuilder damage = new StringBuilder();
            try (ZipFile parts = new ZipFile(file("sound.xlsx", sound).path().toFile());
                    ZipOutputStream out = new ZipOutputStream(bytes)) {
                for (ZipEntry part : Collections.list(parts.entries())) {
                    String xml = new String(parts.getInputStream(part).readAllBytes(), UTF_8);
                    boolean hit = random.nextInt(part.getName().endsWith("sheet2.xml") ? 2 : 12) == 0;
                    if (hit) {
                        xml = Mutations.of(xml, random);
                        damage.append(xml);
                    }
                    out.putNextEntry(new ZipEntry(part.getName()));
                    out.write(xml.getBytes(UTF_8));
                }
            }
            resultOrLocatedError(damage, () -> meters(file("in.xlsx", bytes.toByteArray())));
        }
    }
}
