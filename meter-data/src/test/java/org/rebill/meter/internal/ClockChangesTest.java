package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.period.Meters;
import org.rebill.meter.internal.source.InputFile;

/** Denver's clocks went forward at 02:00 on 2004-04-04, and back at 02:00 on 2004-10-31. */
class ClockChangesTest extends RunFixture {
    private Reads night(String heading, String day, String rows) {
        return meter(
                heading + ",kwh",
                Stream.of(rows.split(" ", -1))
                        .map(row -> day + " " + row.replace('=', ','))
                        .collect(Collectors.joining("\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        start | 0:00=1 1:00=2 3:00=3 4:00=4
        start | 0:00=1 1:00=2 2:00=3 4:00=4
        start | 0:00=1 1:00=2 2:00= 3:00=3 4:00=4
        start | 0:00=1 1:00=2 2:00=0 3:00=3 4:00=4
        start | 0:00=1 1:00=2 2:00=3 3:00=- 4:00=4
        start | 4:00=4 3:00=3 1:00=2 0:00=1
        end   | 1:00=1 2:00=2 4:00=3 5:00=4
        end   | 1:00=1 3:00=2 4:00=3 5:00=4
        """)
    void spring(String heading, String rows) {
        Reads reads = night(heading, "2004-04-04", rows);
        assertThat(outline(reads)).isEqualTo("2004-04-04T00:00 60m 1 2 3 4");
        assertThat(reads.flaws()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        start | 0:30=1 1:00=2 1:30=3 1:00=4 1:30=5 2:00=6 2:30=7 3:00=8
        start | 0:30=1 1:00=2 1:00=4 1:30=3 1:30=5 2:00=6 2:30=7 3:00=8
        start | 0:30=1 1:00=2 1:30=3 2:00=4 2:30=5 2:00=6 2:30=7 3:00=8
        start | 0:30=1 1:00=2 1:30=3 2:00=4 1:30=5 2:00=6 2:30=7 3:00=8
        start | 3:00=8 2:30=7 2:00=6 1:30=5 1:00=4 1:30=3 1:00=2 0:30=1
        start | 0:30=1 1:00=2 1:30=3 1:00=4 1:30=5 2:00=6 2:30=7 3:00=8 0:30=1 1:00=2 1:30=3 1:00=4 1:30=5 2:00=6 2:30=7 3:00=8
        end   | 1:00=1 1:30=2 1:00=3 1:30=4 2:00=5 2:30=6 3:00=7 3:30=8
        end   | 1:00=1 1:30=2 2:00=3 1:30=4 2:00=5 2:30=6 3:00=7 3:30=8
        """)
    void autumn(String heading, String rows) {
        Reads reads = night(heading, "2004-10-31", rows);
        assertThat(outline(reads)).isEqualTo("2004-10-31T00:30 30m 1 2 3 4 5 6 7 8");
        assertThat(reads.flaws()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0:00=1 1:00=9 2:00=1 3:00=1", "0:00=1 0:00=1 1:00=9 1:00=9 2:00=1 2:00=1 3:00=1 3:00=1"})
    void anOmittedHourAddsNothingAndFlagsItsPeak(String rows) {
        Reads reads = night("start", "2004-10-31", rows);
        assertThat(values(reads)).isEqualTo("1 9 0 1 1");
        assertThat(reads.flaws())
                .extracting(flaw -> flaw.kind() + " " + flaw.from())
                .containsExactly("OMITTED 2", "MERGED 1");
    }

    @Test
    void aRowOfTheNightThatComesLateMovesNoOtherRead() {
        Reads autumn = night("start", "2004-10-31", "0:00=1 1:00=2 2:00=4 3:00=5 4:00=6 1:00=3 5:00=7 6:00=8");
        assertThat(outline(autumn)).isEqualTo("2004-10-31T00:00 60m 1 2 3 4 5 6 7 8");
        assertThat(autumn.flaws()).isEmpty();
        Reads spring = night("start", "2004-04-04", "0:00=1 1:00=2 4:00=4 2:00=3 5:00=5 6:00=6");
        assertThat(outline(spring)).isEqualTo("2004-04-04T00:00 60m 1 2 3 4 5 6");
        assertThat(spring.flaws()).isEmpty();
    }

    @Test
    void endsWrittenAcrossAChangeDoNotStretchAReadOrShrinkIt() {
        assertThat(outline(meter(
                        "date,start,end,kwh",
                        "2004-04-04,01:00,01:30,1",
                        "2004-04-04,01:30,03:00,2",
                        "2004-04-04,03:00,03:30,3")))
                .isEqualTo("2004-04-04T01:00 30m 1 2 3");
        assertThat(outline(meter(
                        "date,start,end,kwh",
                        "2004-10-31,00:00,01:00,1",
                        "2004-10-31,01:00,01:00,2",
                        "2004-10-31,01:00,02:00,3",
                        "2004-10-31,02:00,03:00,4")))
                .isEqualTo("2004-10-31T00:00 60m 1 2 3 4");
    }

    @Test
    void aZoneIsAskedForOnlyWhereItMatters() {
        InputFile calm = file("calm.csv", "start,kwh", "2004-10-30 00:00,1", "2004-10-30 01:00,1");
        assertThat(Meters.single(List.of(calm), null, intake).zoneless()).isTrue();
        InputFile changing =
                file("in.csv", "start,kwh", "2004-10-31 00:00,1", "2004-10-31 01:00,1", "2004-10-31 01:00,2");
        assertThatThrownBy(() -> Meters.single(List.of(changing), null, intake))
                .hasMessageContainingAll("in.csv:3", "--zone");
    }
}
