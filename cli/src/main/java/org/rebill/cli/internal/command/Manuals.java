package org.rebill.cli.internal.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** Writes the shell completion and the man page for the build, from the commands' own descriptions. */
public final class Manuals {
    private Manuals() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        OutputStream none = OutputStream.nullOutputStream();
        CommandLine line =
                Rebill.commands(new Terminal(none, none, Map.of(), List.of(), new ProgressLine(none, false)), "", true);
        Files.writeString(folder.resolve("rebill.bash"), picocli.AutoComplete.bash("rebill", line));
        Files.writeString(folder.resolve("rebill.1"), manPage(line));
    }

    private static String manPage(CommandLine rebill) {
        StringBuilder page =
                new StringBuilder(".TH REBILL 1 \"\" \"rebill " + Rebill.Release.number() + "\"\n.SH NAME\nrebill \\- "
                        + text(rebill.getCommandSpec().usageMessage().description())
                        + ".SH SYNOPSIS\n.B rebill\nCOMMAND [OPTIONS]\n.SH COMMANDS\n");
        rebill.getSubcommands().forEach((name, command) -> {
            var spec = command.getCommandSpec();
            page.append(".SS \"rebill " + name
                            + spec.positionalParameters().stream()
                                    .map(each -> " " + each.paramLabel())
                                    .collect(Collectors.joining())
                            + "\"\n")
                    .append(text(spec.usageMessage().description()));
            spec.positionalParameters()
                    .forEach(each -> page.append(".TP\n.B " + text(each.paramLabel()) + text(each.description())));
            spec.options().stream()
                    .filter(option -> !option.usageHelp() && !option.versionHelp())
                    .forEach(option -> page.append(".TP\n.B "
                            + text(option.longestName() + (option.arity().max() == 0 ? "" : " " + option.paramLabel()))
                            + text(option.description())));
            for (String example : spec.usageMessage().footer()) {
                if (example.startsWith("  rebill ")) page.append(".PP\n.EX\n" + text(example.strip()) + ".EE\n");
            }
        });
        return page
                + ".SH EXIT STATUS\n.TP\n.B 0\nDone, and agreeing.\n.TP\n.B 1\nDone, and found a difference or a failing check.\n"
                + ".TP\n.B 2\nSomething could not be done.\n.SH ENVIRONMENT\n.TP\n.B JAVA_HOME\nThe Java to run.\n"
                + ".TP\n.B COLUMNS\nThe width of text, in place of the terminal's.\n"
                + ".TP\n.B NO_COLOR\nTurns colour off.\n"
                + ".TP\n.B REBILL_OPTS\nOptions for Java, such as \\-Xmx256m.\n";
    }

    private static String text(String... lines) {
        return "\\&" + String.join(" ", lines).replace("\\", "\\e").replace("-", "\\-") + "\n";
    }
}
