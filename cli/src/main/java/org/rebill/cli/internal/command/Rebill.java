package org.rebill.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Span;
import org.rebill.meter.internal.table.Dates;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses the command line, runs the command, and turns every failure into a message and an exit status. */
@Command(
        name = "rebill",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Rebill.Release.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Exact, cited electric bills from an archive of dated tariffs.")
public final class Rebill {
    static final int DONE = 0;
    static final int FOUND = 1;
    public static final int NOT_DONE = 2;

    private static final List<String> NAMES = List.of(
            "list", "show", "history", "bill", "replay", "audit", "compare", "reads", "verify", "check", "test", "diff",
            "import", "serve");

    final Terminal terminal;

    private Rebill(Terminal terminal) {
        this.terminal = terminal;
    }

    static final class Release implements CommandLine.IVersionProvider {
        static String number() {
            return ResourceBundle.getBundle("org.rebill.cli.release", Locale.ROOT)
                    .getString("version");
        }

        @Override
        public String[] getVersion() {
            return new String[] {"rebill " + number()};
        }
    }

    public static int run(String[] args, OutputStream out, OutputStream err, Map<String, String> environment) {
        Terminal terminal = terminal(args, out, err, environment);
        return run(terminal, new OutOfMemory(terminal));
    }

    /** For a process that does nothing else, and so may be ended as soon as its heap is full. */
    public static int runAlone(String[] args, OutputStream out, OutputStream err, Map<String, String> environment) {
        Terminal terminal = terminal(args, out, err, environment);
        OutOfMemory full = new OutOfMemory(terminal);
        // The local page outlives a run that fails.
        if (args.length == 0 || args[0].equals("serve")) return run(terminal, full);
        // A worker that dies between tasks leaves them to the others.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            if (!OutOfMemory.caused(failure)) report(terminal, full, failure);
        });
        MemoryWatch watch = new MemoryWatch(full);
        watch.start();
        try {
            return run(terminal, full);
        } finally {
            watch.interrupt();
        }
    }

    private static Terminal terminal(
            String[] args, OutputStream out, OutputStream err, Map<String, String> environment) {
        return new Terminal(out, err, environment, List.of(args), new ProgressLine(err, err.equals(System.err)));
    }

    private static int run(Terminal terminal, OutOfMemory full) {
        ProgressLine progress = terminal.progress();
        CommandLine line = parser(terminal);
        line.setParameterExceptionHandler((e, unused) -> {
            if (e.getCause() instanceof RefusalException refusal) {
                terminal.warn(Fault.first(refusal).toString());
                return NOT_DONE;
            }
            List<String> near = e instanceof CommandLine.UnmatchedArgumentException unmatched
                    ? unmatched.getSuggestions()
                    : List.of();
            terminal.warn(e.getMessage() + "." + (near.isEmpty() ? "" : " Did you mean " + near.get(0) + "?") + " See `"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
            return NOT_DONE;
        });
        line.setExecutionExceptionHandler((e, command, parsed) -> report(terminal, full, e));
        try (progress) {
            return line.execute(terminal.arguments().toArray(new String[0]));
        } catch (VirtualMachineError | LinkageError e) {
            // Left to Java, it would exit 1, which here means a difference.
            return report(terminal, full, e);
        }
    }

    private static int report(Terminal terminal, OutOfMemory full, Throwable failure) {
        if (OutOfMemory.caused(failure)) full.report();
        else if (failure instanceof RefusalException refusal)
            refusal.problems().forEach(problem -> terminal.warn(problem.toString()));
        else
            terminal.warn("A fault in rebill itself stopped this run: " + failure
                    + ". Please report it, with the command and its files.");
        return NOT_DONE;
    }

    static CommandLine parser(Terminal terminal) {
        List<String> args = terminal.arguments();
        boolean help = !Collections.disjoint(args, List.of("-h", "--help", "-hV", "-Vh"));
        CommandLine line = commands(terminal, args.isEmpty() ? "" : args.get(0), help);
        if (help) HelpLayout.fit(line, Screens.ofOutput(terminal.out(), terminal.environment()));
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .registerConverter(LocalDate.class, Rebill::date)
                .registerConverter(ZoneId.class, Rebill::zone);
    }

    /** Only the named command is described, if there is one, because describing each takes picocli a while, as do the examples. */
    static CommandLine commands(Terminal terminal, String wanted, boolean withExamples) {
        CommandLine line = new CommandLine(new Rebill(terminal));
        for (String name : NAMES.contains(wanted) ? List.of(wanted) : NAMES) {
            Object command = switch (name) {
                case "list" -> new ListCommand(terminal);
                case "show" -> new ShowCommand(terminal);
                case "history" -> new HistoryCommand(terminal);
                case "bill" -> new BillCommand(terminal);
                case "replay" -> new ReplayCommand(terminal);
                case "audit" -> new AuditCommand(terminal);
                case "compare" -> new CompareCommand(terminal);
                case "reads" -> new ReadsCommand(terminal);
                case "verify" -> new VerifyCommand(terminal);
                case "check" -> new CheckCommand(terminal);
                case "test" -> new TestCommand(terminal);
                case "diff" -> new DiffCommand(terminal);
                case "serve" -> new ServeCommand(terminal);
                default -> new ImportCommand(terminal);
            };
            line.addSubcommand(command);
        }
        if (withExamples) line.setResourceBundle(ResourceBundle.getBundle("org.rebill.cli.help", Locale.ROOT));
        return line;
    }

    static LocalDate date(String text) {
        LocalDate date = text.matches("\\d{4}-\\d\\d-\\d\\d") ? Dates.MONTH_FIRST.date(text) : null;
        if (date == null || !Span.isHeld(date))
            throw Reason.BAD_INPUT.refusal(text + " is not a date from " + Span.YEARS, "Write one as YYYY-MM-DD");
        return date;
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            throw new CommandLine.TypeConversionException(
                    text + " is not a time zone; give a name such as America/Chicago, or an offset such as -06:00");
        }
    }
}
