package org.rebill.cli.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    private static String written(int width, boolean colour, Consumer<TextWriter> text) {
        StringWriter out = new StringWriter();
        text.accept(new TextWriter(out, new Screen(width, true, colour)));
        return out.toString();
    }

    @ParameterizedTest
    @CsvSource({"kWh, 3", "電力, 4", "한국, 4", "ｋＷ, 4", "e\u0301, 1", "ไฟฟ้า, 4", "🏭, 2", "⚡, 2", "☀\uFE0F, 2", "𠮷, 2"})
    void widthIsInCells(String text, int cells) {
        assertThat(Text.width(text)).isEqualTo(cells);
    }

    @Test
    void aLongWordBreaksBetweenWholeCharacters() {
        assertThat(Text.wrap("abe\u0301cd", 3)).containsExactly("abe\u0301", "cd");
        assertThat(Text.wrap("電力会社", 5)).containsExactly("電力", "会社");
        assertThat(Text.wrap("a👍🏽b", 4)).containsExactly("a", "👍🏽", "b");
        assertThat(Text.wrap("costs $1,234.50 now", 10)).containsExactly("costs", "$1,234.50", "now");
    }

    @Test
    void numbersLineUpOnTheDecimalPointBesideWideText() {
        Table table = new Table()
                .text("Name", "Unused")
                .numbers("Use")
                .row("電力", "", "1,200 kWh")
                .row("mill", "", "-$7.125");
        assertThat(written(80, false, table::write))
                .isEqualTo("  Name        Use\n  電力  1,200 kWh\n  mill    -$7.125\n");
    }

    @Test
    void aTableThatCannotFitIsStackedWithItsFiguresWhole() {
        Table table = new Table().numbers("A", "B").row("123,456,789,012,345.00", "987,654,321,098,765.00");
        assertThat(written(40, false, table::write))
                .isEqualTo("  A  123,456,789,012,345.00\n  B  987,654,321,098,765.00\n");
    }

    @Test
    void onlyTheWritersOwnColourReachesTheTerminal() {
        assertThat(written(80, true, out -> out.quotation(0, "\033[2Jat ", "4.00", "\u0001 a month")))
                .isEqualTo("\033[2m| \033[0m?[2Jat \033[1;7m4.00\033[0m? a month\n");
    }

    @ParameterizedTest
    @CsvSource({"xterm, '', '', 132, true", "xterm, 1, 90, 90, false", "dumb, '', wide, 132, false"})
    void theEnvironmentOutranksTheTerminal(String kind, String noColor, String columns, int width, boolean colour) {
        Map<String, String> environment = Map.of("TERM", kind, "NO_COLOR", noColor, "COLUMNS", columns);
        assertThat(Screen.ofTerminal(environment, () -> 132)).isEqualTo(new Screen(width, true, colour));
        assertThat(Screen.ofFile(environment).colour()).isFalse();
    }
}
