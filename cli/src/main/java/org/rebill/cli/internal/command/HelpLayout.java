package org.rebill.cli.internal.command;

import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import org.rebill.cli.internal.text.Screen;
import org.rebill.cli.internal.text.TextWriter;
import picocli.CommandLine;
import picocli.CommandLine.Help;

/** Fits the help to the screen. A long example is continued as in a shell, so that it can still be pasted. */
final class HelpLayout {
    private static final int NARROWEST = 55;
    private static final int WIDEST = 120;

    private HelpLayout() {}

    static void fit(CommandLine line, Screen screen) {
        Map<String, CommandLine.IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
        sections.put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER, help -> footer(help, screen));
        line.setHelpSectionMap(sections)
                .setUsageHelpWidth(Math.max(NARROWEST, Math.min(WIDEST, screen.width())))
                .setColorScheme(new Help.ColorScheme.Builder(screen.colour() ? Help.Ansi.ON : Help.Ansi.OFF)
                        .commands(Help.Ansi.Style.bold)
                        .options(Help.Ansi.Style.bold)
                        .parameters(Help.Ansi.Style.bold)
                        .build());
    }

    private static String footer(Help help, Screen screen) {
        StringWriter text = new StringWriter();
        TextWriter out = new TextWriter(text, screen);
        for (String line : help.commandSpec().usageMessage().footer()) {
            if (line.startsWith("%n")) out.gap();
            if (line.startsWith("  rebill ")) out.continued(2, line.strip());
            else out.paragraph(line.replace("%n", ""));
        }
        return text.toString();
    }
}
