package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.engine.internal.replay.Request;
import org.rebill.meter.internal.period.Workload;
import org.rebill.meter.internal.source.Overrides;

class UsageFileTest extends RunFixture {
    private static final String READ_DATES = "account,from,to\na,2004-01-15,2004-02-15\na,2004-02-15,2004-03-15";

    @Test
    void columnNamesAreFoldedAndEmptyCellsAreNotGiven() {
        Workload workload = read("FROM,To,Power Factor,kw,BILLED", "2004-01-01,2004-01-31,85,,9.99");
        assertThat(workload.requests().get(0).inputs()).isEqualTo(Map.of("power_factor", "85"));
        assertThat(notes).isEmpty();
    }

    @Test
    void anUnknownColumnWarnsOnce() {
        read("from,to,route", "2004-01-01,2004-01-31,x", "2004-02-01,2004-02-29,y");
        assertThat(notes).singleElement().asString().contains("route");
    }

    @Test
    void aNearMissOfAnInputIsRefused() {
        assertThatThrownBy(() -> read("from,to,power_facter", "2004-01-01,2004-01-31,85"))
                .hasMessageContaining("Did you mean power_factor");
    }

    @Test
    void aRowOutranksAccountsWhichOutrankOptions() {
        set = Map.of("fuel", "1");
        accounts = file("accounts.csv", "account,tariff,fuel", "a,mid-month,2", "b,mid-month,2");
        assertThat(read(
                                "account,tariff,from,to,fuel",
                                "a,monthly,2004-01-01,2004-01-31,3",
                                "b,,2004-01-01,2004-01-31,",
                                "c,,2004-01-01,2004-01-31,")
                        .requests())
                .extracting(request ->
                        request.schedule().id() + " " + request.inputs().get("fuel"))
                .containsExactly("monthly 3", "mid-month 2", "monthly 1");
    }

    @Test
    void aDatedAccountRowChangesOnlyWhatItGives() {
        accounts = file("accounts.csv", "account,from,tariff,fuel", "a,,monthly,2", "a,2004-02-01,mid-month,");
        assertThat(read("account,from,to", "a,2004-01-01,2004-01-31", "a,2004-02-01,2004-02-29")
                        .requests())
                .extracting(request ->
                        request.schedule().id() + " " + request.inputs().get("fuel"))
                .containsExactly("monthly 2", "mid-month 2");
    }

    @Test
    void repeatedDatesAreReadDatesWithANote() {
        Workload workload = read(READ_DATES);
        assertThat(periods(workload)).containsExactly("2004-01-16 2004-02-15", "2004-02-16 2004-03-15");
        assertThat(notes).singleElement().asString().contains("read dates");
    }

    @ParameterizedTest
    @ValueSource(strings = {"b,soon,2004-03-15", "b,2004-02-15,2004-03-15,extra\nb,2004-02-20,2004-03-20,extra"})
    void oneAccountsBadRowDoesNotChangeWhatOthersDatesMean(String bad) {
        assertThat(periods(read(READ_DATES, "b,2004-01-15,2004-02-15", bad)))
                .startsWith("2004-01-16 2004-02-15", "2004-02-16 2004-03-15");
    }

    @Test
    void aBadRowDoesNotChangeWhatItsOwnAccountsDatesMean() {
        assertThat(periods(read(READ_DATES, "a,soon,2004-04-15", "a,2004-04-15,2004-05-15")))
                .startsWith("2004-01-16 2004-02-15");
    }

    @Test
    void theOptionSettlesWhatDatesMean() {
        given.dates = Overrides.DateMeaning.SERVICE;
        assertThat(periods(read(READ_DATES))).startsWith("2004-01-15 2004-02-15");
        given.dates = Overrides.DateMeaning.READ;
        assertThat(periods(read("from,to", "2004-01-15,2004-02-15"))).containsExactly("2004-01-16 2004-02-15");
    }

    @Test
    void fromAndToFilterRowsAndNoteTheLostHistory() {
        from = LocalDate.of(2004, 2, 1);
        to = LocalDate.of(2004, 2, 29);
        Workload workload = read("from,to", "2004-01-01,2004-01-31", "2004-02-01,2004-02-29", "2004-03-01,2004-03-31");
        assertThat(periods(workload)).containsExactly("2004-02-01 2004-02-29");
        assertThat(notes).singleElement().asString().contains("history");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,,2004-02-30,2004-03-31|bad-period",
                "a,other,2004-03-01,2004-03-31|unknown-tariff",
                "a,,2004-03-01,2004-03-31,7|bad-file"
            })
    void aBadRowIsARefusedRequestAndOthersStand(String row, String code) {
        List<Request> requests =
                read("account,tariff,from,to", row, "b,,2004-03-01,2004-03-31").requests();
        assertThat(requests.get(0).problem().code()).isEqualTo(code);
        assertThat(requests.get(0))
                .extracting(Request::file, Request::line, Request::to)
                .containsExactly("in.csv", 2L, LocalDate.of(2004, 3, 31));
        assertThat(requests.get(1).problem()).isNull();
    }

    @Test
    void readsAttachToTheirOwnAccount() {
        reads = file("reads.csv", "account,start,kwh", hourly("a,", "2004-01-01", 1));
        assertThat(read("account,from,to", "a,2004-01-01,2004-01-01", "b,2004-01-01,2004-01-01")
                        .requests())
                .extracting(request -> request.reads() != null)
                .containsExactly(true, false);
    }

    @Test
    void unnamedReadsAttachOnlyToASoleAccount() {
        reads = file("reads.csv", "start,kwh", hourly("", "2004-01-01", 1));
        assertThat(read("account,from,to", "a,2004-01-01,2004-01-01")
                        .requests()
                        .get(0)
                        .reads())
                .isNotNull();
        assertThatThrownBy(() -> read("account,from,to", "a,2004-01-01,2004-01-01", "b,2004-01-01,2004-01-01"))
                .hasMessageContaining("name no account");
    }
}
