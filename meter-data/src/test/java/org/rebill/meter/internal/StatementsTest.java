package org.rebill.meter.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rebill.meter.internal.period.Workload;

class StatementsTest extends RunFixture {
    private Map<String, String> cells(String headings, String amounts) {
        Workload workload = read("from,to,kwh," + headings, "2024-01-01,2024-01-31,500," + amounts, "");
        assertThat(usage(workload)).isEqualTo("2024-01-01 2024-01-31 500");
        return new TreeMap<>(workload.billed(workload.requests().get(0)));
    }

    /** Days without their year, kWh and cells. */
    private List<String> audited(String... lines) {
        given.auditing = true;
        Workload workload = read(lines);
        return workload.requests().stream()
                .map(row -> (row.from() + " " + row.to()).replace("2024-", "") + " "
                        + (row.problem() != null ? "refused" : row.inputs().getOrDefault("kwh", "none")) + " "
                        + new TreeMap<>(workload.billed(row)))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tax              | tax;Sales Tax;Taxes;Sales Tax (6%);State Tax ($);Tax Amount;GST/HST;TVQ;VAT;Taxes & Fees
            late_fee         | late_fee;Late Payment Charge;Late Fees;Penalty;Frais de retard
            previous_balance | previous_balance;Balance Forward;Past Due;Past Due Amount;Arrears;Solde précédent
            other_charges    | other_charges;Other Charges;Misc. Charges;Other Charges & Credits;Autres frais
            """)
    void partsAreKnownByTheirHeadings(String role, String headings) {
        for (String heading : headings.split(";", -1))
            assertThat(cells("Amount Due," + heading, "60.00,$3.10"))
                    .as(heading)
                    .isEqualTo(Map.of("billed", "60.00", role, "3.10"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            billed,TPS,TVQ                                   | 60,2.50,4.99       | {billed=60, tax=7.49}
            billed,TPS,TVQ,Taxes                             | 60,2.50,4.99,7.49  | {billed=60, tax=7.49}
            billed,City Tax,Total Tax                        | 60,1.00,4.00       | {billed=60, tax=4.00}
            billed,City Tax,County Tax                       | 60,1.00,1.00       | {billed=60, tax=2.00}
            billed,Tax Rate,Tax %,Sales Tax,Tax Exempt       | 60,0.06,6,6%,no    | {billed=60}
            billed,billed_tax                                | 60,3.00            | {billed=60, billedtax=3.00}
            billed,Balance Forward                           | 60,12.00 CR        | {billed=60, previous_balance=-12.00}
            billed,Previous Balance,Payments                 | 60,80.00,50.00     | {billed=60, previous_balance=30.00}
            billed,Previous Balance,Payments,Balance Forward | 60,80,-50,30       | {billed=60, previous_balance=30}
            billed,Previous Balance,Past Due                 | 60,30,30           | {billed=60, previous_balance=30}
            Amount Due,Current Charges,Past Due              | 90,60,30           | {billed=60, previous_balance=30}
            Total Bill,Current Charges,Past Due              | 90,60,30           | {billed=60, previous_balance=30}
            Balance Due,Current Bill                         | 90,60              | {billed=60}
            """)
    void moneyIsCountedOnce(String headings, String amounts, String expected) {
        assertThat(cells(headings, amounts)).hasToString(expected);
    }

    @Test
    void aColumnMayBeGivenTheRole() {
        name("Levy=tax", "Deposit=other_charges");
        assertThat(cells("billed,Levy,Deposit", "60,1,2")).hasToString("{billed=60, other_charges=2, tax=1}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-700", "700", ""})
    void aReversalAndADuplicateAreBillsOfTheirOwnBetweenReadDates(String kwh) {
        assertThat(audited(
                        "from,to,kwh,billed",
                        "2024-01-01,2024-02-01,500,50",
                        "2024-01-01,2024-02-01,500,50",
                        "2024-02-01,2024-03-05,700,70",
                        "2024-02-01,2024-03-05," + kwh + ",-70",
                        "2024-02-01,2024-03-01,600,60",
                        "2024-03-01,2024-04-01,400,40"))
                .containsExactly(
                        "01-02 02-01 500 {billed=50}",
                        "01-02 02-01 500 {billed=50}",
                        "02-02 03-05 700 {billed=70}",
                        "02-02 03-05 " + (kwh.isEmpty() ? "none" : kwh) + " {billed=-70}",
                        "02-02 03-01 600 {billed=60}",
                        "03-02 04-01 400 {billed=40}");
    }

    @Test
    void negativeUseThatReversesNoBillIsStillRefused() {
        assertThat(audited("from,to,kwh,billed", "2024-01-01,2024-01-31,500,50", "2024-02-01,2024-02-29,-90,-9"))
                .endsWith("02-01 02-29 refused {billed=-9}");
    }

    @Test
    void aCancelledRowReachesOnlyAnAudit() {
        String[] file = {
            "Read Date,kwh,billed,Status",
            "2024-01-01,450,45,",
            "2024-02-01,500,50,",
            "2024-02-20,900,90,Cancelled",
            "2024-03-01,600,60,"
        };
        assertThat(usage(read(file))).isEqualTo("2024-01-02 2024-02-01 500; 2024-02-02 2024-03-01 600");
        assertThat(audited(file))
                .containsExactly(
                        "01-02 02-01 500 {billed=50}",
                        "02-02 02-20 900 {billed=90, cancelled=yes}",
                        "02-02 03-01 600 {billed=60}");
    }

    @Test
    void theRowsOfOneBillAreJoinedAndItsCopyIsNot() {
        assertThat(audited(
                        "from,to,direction,kwh,billed",
                        "2024-01-01,2024-01-31,delivered,500,50",
                        "2024-01-01,2024-01-31,delivered,500,50",
                        "2024-01-01,2024-01-31,received,100,-4",
                        "2024-01-01,2024-01-31,received,100,-4"))
                .containsExactly("01-01 01-31 500 {billed=46}", "01-01 01-31 500 {billed=46}");
    }

    @Test
    void correctionsStayOutOfTheRunOfReadings() {
        assertThat(audited(
                        "date,reading,billed",
                        "2024-01-01,1000,",
                        "2024-02-01,1900,90",
                        "2024-02-01,1900,-90",
                        "2024-02-01,1500,50",
                        "2024-03-01,2100,60",
                        "2024-03-01,2100,60"))
                .containsExactly(
                        "01-02 02-01 none {billed=90}",
                        "01-02 02-01 none {billed=-90}",
                        "01-02 02-01 500 {billed=50}",
                        "02-02 03-01 600 {billed=60}",
                        "02-02 03-01 600 {billed=60}");
    }

    @Test
    void kwhThatTheDialsDoNotBearOutReachOnlyAnAudit() {
        String[] file = {
            "from,to,previous reading,reading,multiplier,kwh,billed",
            "2024-01-01,2024-01-31,100,150,10,500,50",
            "2024-02-01,2024-02-29,150,210,10,6000,600",
            "2024-02-01,2024-02-29,210,150,10,-6000,-600"
        };
        assertThat(usage(read(file))).contains("The readings come to 600 kWh, but the row says 6000");
        assertThat(audited(file))
                .containsExactly(
                        "01-01 01-31 500 {billed=50}",
                        "02-01 02-29 6000 {billed=600, dial_kwh=600}",
                        "02-01 02-29 -6000 {billed=-600}");
    }
}
