package org.rebill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A column is a tariff's input even if that tariff is first named far below the rows that are sampled. */
class LateTariffTest {
    @TempDir
    Path folder;

    private Run replay(String heading, String lastCells) throws IOException {
        Path schedule = Files.createDirectories(folder.resolve("own/town/shop"));
        Files.writeString(
                schedule.resolveSibling("utility.yaml"),
                "format: 1\nname: Town\nzone: America/Chicago\nsources: {book: {title: Rate book}}\n");
        Files.writeString(schedule.resolve("2024-01-01.yaml"), """
                format: 1
                title: Shop
                source: book
                effective: {value: 2024-01-01, sheet: 1}
                inputs:
                  rural: {type: yes-no, label: Outside the town}
                charges:
                  - {id: energy, label: Energy, cite: {sheet: 1}, per: kwh, price: 0.10}
                  - {id: rural, label: Rural charge, cite: {sheet: 1}, when: rural, amount: 7.00}
                """);
        StringBuilder rows = new StringBuilder("account,tariff,from,to,kwh," + heading + "\n");
        String empty = heading.replaceAll("[^,]", "");
        for (int i = 0; i < 1500; i++) rows.append("a" + i + ",a-5,1978-06-01,1978-06-30,850," + empty + "\n");
        Path usage = Files.writeString(folder.resolve("usage.csv"), rows + "last," + lastCells + "\n");
        return Run.line("replay " + usage + " --format csv --archive " + folder.resolve("own"));
    }

    @Test
    void itsFactIsBilled() throws IOException {
        Run run = replay("rural", "town/shop,2024-01-01,2024-01-31,1000,yes");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("last,town/shop,2024-01-01,2024-01-01,2024-01-31,1000,,107.00,");
    }

    @Test
    void itsPeriodsAreNotTakenForTheWholeEnergy() throws IOException {
        Run run = replay("kwh_llh,kwh_hlh,kw", "salmon-river/tou-commercial,2004-03-01,2004-03-31,,300,700,10");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("last,salmon-river/tou-commercial,2004-03-01,2004-03-01,2004-03-31,1000,");
    }
}
