package org.rebill.cli.internal.command;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** A run that keeps no priced bill writes the same bytes as one that keeps them all. */
class PricedAgainTest {
    private static final String CLAIM = " --claim-date 1980-06-01 --interest 6%";

    private static String written(String words, long billsKept) {
        String[] args = words.split(" ", -1);
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        CommandLine line = Rebill.parser(new Terminal(all, all, Map.of(), List.of(args), new ProgressLine(all, false)));
        Object command = line.getSubcommands().get(args[0]).getCommand();
        if (command instanceof AuditCommand audit) audit.billsKept = billsKept;
        else ((CompareCommand) command).billsKept = billsKept;
        int status = line.execute(args);
        return status + all.toString(ISO_8859_1);
    }

    private static void assertSame(String words) {
        assertThat(written(words, 0)).hasSizeGreaterThan(2000).isEqualTo(written(words, Long.MAX_VALUE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "json", "html", "xlsx"})
    void inAnAudit(String format) {
        assertSame("audit examples/audit-bills.csv --factors examples/audit-fuel.csv --format " + format + CLAIM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "csv", "json", "html", "xlsx"})
    void inAComparison(String format) {
        assertSame("compare examples/fleet-usage.csv --accounts examples/fleet-accounts.csv --format " + format);
    }

    @Test
    @EnabledIfSystemProperty(named = "rebill.shared", matches = ".+")
    void inTheAuditSample() {
        Path sample = Path.of(System.getProperty("rebill.shared"), "audit-sample");
        assertSame("audit " + sample.resolve("bills.csv") + " --factors " + sample.resolve("fuel.csv")
                + " --format json" + CLAIM);
    }
}
