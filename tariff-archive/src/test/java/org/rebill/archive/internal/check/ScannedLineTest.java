package org.rebill.archive.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScannedLineTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Over 2 , 0 0 0  KWH | 2000 | true
            Over 2 , 0 0 0  KWH | 2 | false
            t o  1 . 1 0  times | 1.10 | true
            t o  1 . 1 0  times | 1.11 | false
            .0284 p e r  KWH | 0.0284 | true
            .0284 p e r  KWH | 0.0285 | false
            Local Access $10,463.42 | 10463.42 | true
            Local Access $10,463.42 | 463.42 | false
            at 4.5 cents | 0.045 | true
            f i v e  p e r c e n t | 5% | true
            within sixteen days | 6 | false
            between 11 PM and 7 AM | 23:00 | true
            between 11 PM and 7 AM | 13:00 | false
            Effective March 1, 2004 | 2004-03-01 | true
            Effective March 1, 2004 | 2005-03-01 | false
            Effective March 12, 2004 | 2004-03-01 | false
            """)
    void findsAFigureByValue(String line, String figure, boolean printed) {
        assertThat(new ScannedLine(line).prints(figure)).isEqualTo(printed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,0454 | 0.0454 | true
            ,0454 | 0.0455 | false
            ,0454 | 0.1454 | false
            2.61@ | 0.0261 | true
            go% | 90% | true
            go% | 80% | false
            .OO63 | 0.0063 | true
            SO0 | 500 | true
            SO0 | 50 | false
            125 | 25 | true
            """)
    void survivingDigitsMustAgree(String spelling, String figure, boolean agrees) {
        assertThat(ScannedLine.agrees(spelling, figure)).isEqualTo(agrees);
    }
}
