package org.rebill.engine.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.internal.base.Exact;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.engine.internal.tariff.Setting;
import org.rebill.engine.internal.tariff.TimeOfUse;

class MeasurementTest {
    private static final ZoneId BOISE = ZoneId.of("America/Boise");
    private static final Span DAY = new Span(LocalDate.of(2004, 6, 1), LocalDate.of(2004, 6, 1));
    private static final TimeOfUse HOURS = new TimeOfUse(
            Setting.fixed(BOISE),
            List.of(
                    new TimeOfUse.Period(
                            "llh",
                            "",
                            List.of(
                                    new TimeOfUse.Window(
                                            EnumSet.range(TimeOfUse.Day.MON, TimeOfUse.Day.SAT),
                                            List.of(),
                                            23 * 60,
                                            7 * 60),
                                    new TimeOfUse.Window(EnumSet.of(TimeOfUse.Day.SUN), List.of(), 0, 1440))),
                    new TimeOfUse.Period("hlh", "", List.of())),
            List.of());

    /** Both clock changes under two sets of rules, leap days, a year's end, and a day before the epoch. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2004-02-29",
                "2004-04-04",
                "2004-10-31",
                "2016-02-29",
                "2016-03-13",
                "2016-11-06",
                "2015-12-31",
                "1969-10-26"
            })
    void agreesWithThePlainVersion(LocalDate hardDay) {
        Random random = new Random(hardDay.toEpochDay());
        for (int seconds : new int[] {60, 300, 900, 1800, 3600}) {
            for (ZoneId clock : List.of(BOISE, ZoneOffset.ofHours(-7))) {
                Span span = new Span(hardDay.minusDays(random.nextInt(6)), hardDay.plusDays(random.nextInt(6)));
                long first = span.start(BOISE) - (long) seconds * random.nextInt(50);
                long[] values = random.longs((span.end(BOISE) - first) / seconds + random.nextInt(50), 0, 90_000_000)
                        .toArray();

                Measurement tuned = new Measurement(
                        new Reads(first, seconds, values, List.of()),
                        Calendar.of(span, BOISE, HOURS, clock),
                        900,
                        GapPolicy.REFUSE);
                PlainMeter plain =
                        PlainMeter.measure(Instant.ofEpochSecond(first), seconds, values, span, BOISE, clock, 900);

                assertThat(List.of(tuned.energy(Reads.Channel.DELIVERED, 0), tuned.energy(Reads.Channel.DELIVERED, 1)))
                        .containsExactly(Exact.of(plain.light()), Exact.of(plain.heavy()));
                assertThat(tuned.peakKw().rate()).isEqualTo(Exact.of(plain.peakKw()));
                assertThat(tuned.peakKw().seconds()).isEqualTo(Math.max(900, seconds));
            }
        }
    }

    @Test
    void theWindowSlidesAcrossQuarterHours() {
        long[] values = new long[288];
        values[2] = values[3] = values[4] = 1_000_000;
        Measurement measured = measure(new Reads(DAY.start(BOISE), 300, values, List.of()), GapPolicy.REFUSE);
        assertThat(measured.peakKw().rate()).isEqualTo(Exact.of(12));
        assertThat(measured.peakKw().start()).isEqualTo(DAY.start(BOISE) + 600);
    }

    @Test
    void aGapIsRefusedOrFilledAsAsked() {
        long[] values = new long[24];
        values[4] = 1_000_000;
        values[7] = 4_000_000;
        Reads reads = new Reads(
                DAY.start(BOISE),
                3600,
                values,
                List.of(new Flaw(5, 7, Flaw.Kind.GAP, Reason.READS.problem("a gap", "fill it"))));
        assertThatThrownBy(() -> measure(reads, GapPolicy.REFUSE)).hasMessageContaining("a gap");
        assertThat(measure(reads, GapPolicy.ZERO).energy(Reads.Channel.DELIVERED))
                .isEqualTo(Exact.of(5));
        assertThat(measure(reads, GapPolicy.INTERPOLATE).energy(Reads.Channel.DELIVERED))
                .isEqualTo(Exact.of(1 + 2 + 3 + 4));
        assertThat(measure(reads, GapPolicy.INTERPOLATE).filled()).isEqualTo(2);
    }

    @Test
    void readsThatStopEarlyAreAGap() {
        Reads reads = new Reads(DAY.start(BOISE), 3600, new long[23], List.of());
        assertThatThrownBy(() -> measure(reads, GapPolicy.REFUSE)).hasMessageContaining("cover only part");
    }

    private static Measurement measure(Reads reads, GapPolicy gaps) {
        return new Measurement(reads, Calendar.of(DAY, BOISE, HOURS, BOISE), 900, gaps);
    }

    @Test
    void fillingAGapKeepsTheOtherChannelsReads() {
        long[] received = new long[24];
        received[5] = 2_000_000;
        Reads reads = new Reads(
                Timeline.even(DAY.start(BOISE), 3600, 24),
                Map.of(Reads.Channel.DELIVERED, new long[24], Reads.Channel.RECEIVED, received),
                1,
                List.of(new Flaw(5, 7, Flaw.Kind.GAP, Reason.READS.problem("a gap", "fill it"))));
        assertThat(measure(reads, GapPolicy.ZERO).energy(Reads.Channel.RECEIVED))
                .isEqualTo(Exact.of(2));
    }
}
