package org.rebill.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rebill.cli.internal.command.MemoryWatch.Room;
import org.rebill.cli.internal.command.MemoryWatch.Sample;

class MemoryWatchTest {
    private static List<Boolean> alarms(Sample... samples) {
        return Stream.of(samples).map(new MemoryWatch.Stall()::isShownBy).toList();
    }

    @Test
    void aSecondOfCollectingAFullHeapIsAStall() {
        assertThat(alarms(
                        new Sample(5000, 40, 900, Room.NONE),
                        new Sample(5500, 41, 1390, Room.NONE),
                        new Sample(6000, 42, 1880, Room.NONE)))
                .containsExactly(false, false, true);
    }

    @Test
    void aRunThatGetsOnInAFullHeapIsLeftAlone() {
        assertThat(alarms(
                        new Sample(5000, 40, 900, Room.NONE),
                        new Sample(6000, 42, 1600, Room.NONE),
                        new Sample(7000, 44, 2300, Room.NONE)))
                .containsOnly(false);
    }

    @Test
    void aRunWithRoomInTheNurseryIsGivenLonger() {
        Room room = Room.ONLY_IN_THE_NURSERY;
        assertThat(alarms(
                        new Sample(5000, 40, 900, room),
                        new Sample(7000, 44, 2850, room),
                        new Sample(9000, 48, 4800, room)))
                .containsExactly(false, false, true);
    }

    @Test
    void oneLongCollectionIsNoStall() {
        assertThat(alarms(new Sample(5000, 40, 900, Room.NONE), new Sample(9000, 41, 4890, Room.NONE)))
                .containsOnly(false);
    }

    @Test
    void aCollectionThatMakesRoomStartsTheCountAgain() {
        assertThat(alarms(
                        new Sample(5000, 40, 900, Room.NONE),
                        new Sample(5500, 41, 1400, Room.SOME),
                        new Sample(6000, 42, 1900, Room.NONE)))
                .containsOnly(false);
    }
}
