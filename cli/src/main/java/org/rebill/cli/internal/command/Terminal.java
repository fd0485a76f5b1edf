package org.rebill.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.gate.Verdict;
import org.rebill.cli.internal.text.Screen;
import org.rebill.cli.internal.text.Style;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.replay.Outcome;
import org.rebill.meter.internal.layout.GivenColumns;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Overrides;

/** Where results, messages and progress go. A file is written whole or not at all. */
record Terminal(
        OutputStream out,
        OutputStream err,
        Map<String, String> environment,
        List<String> arguments,
        ProgressLine progress,
        @Nullable Capture capture) {
    Terminal(
            OutputStream out,
            OutputStream err,
            Map<String, String> environment,
            List<String> arguments,
            ProgressLine progress) {
        this(out, err, environment, arguments, progress, null);
    }

    /** Writes a result. */
    interface Content {
        void writeTo(Writer writer) throws IOException;
    }

    /** Writes a result that is not text. */
    interface Bytes {
        void writeTo(OutputStream stream) throws IOException;
    }

    void warn(String message) {
        progress.close();
        PrintWriter writer = new PrintWriter(err, false, UTF_8);
        new TextWriter(writer, Screens.ofErrors(err, environment)).diagnostic("rebill: ", Style.STRONG, message);
        writer.flush();
    }

    /** Lays text out for the file, or for standard output if there is none. */
    TextWriter text(@Nullable Path file, Writer writer) {
        return new TextWriter(writer, file == null ? Screens.ofOutput(out, environment) : Screen.ofFile(environment));
    }

    Intake intake(Overrides overrides) {
        Intake intake = new Intake(overrides, new LinkedHashSet<>(), progress);
        if (capture != null) capture.reading(intake);
        return intake;
    }

    /** To be called once every file is read. */
    void listNotes(Intake intake) {
        GivenColumns.requireAllFound(intake);
        intake.notes().forEach(note -> warn("note: " + note));
    }

    /** Returns whether there were any. */
    boolean listRefusals(List<Outcome> outcomes) {
        boolean any = false;
        for (Outcome outcome : outcomes) {
            if (outcome.problem() == null) continue;
            String account = outcome.request().account();
            warn(outcome.problem() + (account.isEmpty() ? "" : " (account " + account + ")"));
            any = true;
        }
        return any;
    }

    int report(Verdict verdict, @Nullable Path file) {
        write(file, writer -> verdict.write(text(file, writer)));
        return verdict.failed() ? Rebill.FOUND : Rebill.DONE;
    }

    /** To the file, or to standard output if there is none. */
    void write(@Nullable Path file, Content content) {
        writeBytes(file, stream -> send(content, stream));
    }

    void writeBytes(@Nullable Path file, Bytes content) {
        if (file == null) progress.yieldToOutput();
        try {
            if (file == null) {
                content.writeTo(out);
            } else if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced.
                try (OutputStream device = Files.newOutputStream(file)) {
                    content.writeTo(device);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
            }
        } catch (IOException e) {
            String why = e instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : e instanceof AccessDeniedException ? "permission is denied" : e.getMessage();
            throw Reason.BAD_FILE.refusalAt(
                    file == null ? "" : file.toString(),
                    0,
                    "The output cannot be written (" + why + ")",
                    "Check the destination and its free space");
        }
    }

    void writeWithFolder(Path file, String text) {
        // If the folder cannot be made, writing reports it.
        requireNonNull(file.toAbsolutePath().getParent()).toFile().mkdirs();
        write(file, writer -> writer.write(text));
    }

    private static void replace(Path file, Bytes content) throws IOException {
        Path partial = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid() + ".part");
        partial.toFile().deleteOnExit();
        try {
            try (OutputStream stream = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW)) {
                // Before anything is written, so that a private file's new contents are never open to others.
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null)
                    Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(file));
                content.writeTo(stream);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static void send(Content content, OutputStream stream) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8), 1 << 16);
        try {
            content.writeTo(writer);
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        writer.flush();
    }
}
