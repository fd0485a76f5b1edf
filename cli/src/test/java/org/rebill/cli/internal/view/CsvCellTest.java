package org.rebill.cli.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CsvCellTest {
    private static final String LETTERS = "aZ09-./+=@#!,\" '\t\r\n\u001b\u00e9~";

    @Test
    void aCellAloneIsWrittenAsCommonsCsvWritesItInARow() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20_000; trial++) {
            StringBuilder letters = new StringBuilder();
            for (int left = random.nextInt(5); left > 0; left--)
                letters.append(LETTERS.charAt(random.nextInt(LETTERS.length())));
            String cell = letters.toString();
            StringWriter row = new StringWriter();
            Grid.csvRow(List.of(cell, cell), row);
            assertThat(Grid.csvCell(cell, true) + "," + Grid.csvCell(cell, false) + "\n")
                    .isEqualTo(row.toString());
        }
    }
}
