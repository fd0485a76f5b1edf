package org.rebill.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.rebill.cli.internal.text.Text;
import org.rebill.meter.internal.source.Progress;

/** A progress bar on standard error, for work that has lasted a second, and only if that is a terminal. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final int WIDTH = 79;
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private final OutputStream err;
    private final boolean mayBeTerminal;
    private final long began = System.nanoTime();
    private boolean silenced;
    private @Nullable Boolean onTerminal;
    private @Nullable Bar bar;

    /** A class of its own, so that a short run never loads the library. */
    private static final class Bar {
        final String task;
        final ProgressBar shown;

        Bar(String task, long total, OutputStream err) {
            this.task = task;
            // The library counts characters, so a name that is wider than its length would make the line wrap.
            String name = Text.width(task) != task.length()
                    ? "Reading"
                    : Text.plain(
                            task.length() > 30
                                    ? task.substring(0, 8) + "..." + task.substring(task.length() - 19)
                                    : task);
            shown = new ProgressBarBuilder()
                    .setTaskName(name)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(line -> draw(line, err), WIDTH))
                    .build();
        }
    }

    ProgressLine(OutputStream err, boolean mayBeTerminal) {
        this.err = err;
        this.mayBeTerminal = mayBeTerminal;
    }

    private static void draw(String line, OutputStream err) {
        PrintWriter writer = new PrintWriter(err, false, UTF_8);
        writer.print("\r" + line + "\r");
        writer.flush();
    }

    @Override
    public synchronized void at(String task, long done, long total) {
        if (!mayBeTerminal || System.nanoTime() - began < PATIENCE_NANOS) return;
        if (onTerminal == null) onTerminal = Screens.isTerminal(Screens.ERROR);
        if (!onTerminal || silenced) return;
        if (bar != null && !bar.task.equals(task)) close();
        if (bar == null) bar = new Bar(task, total, err);
        bar.shown.stepTo(Math.min(done, total));
    }

    /** Results on the same screen would be torn by a bar. */
    synchronized void yieldToOutput() {
        close();
        silenced = mayBeTerminal && Screens.isTerminal(Screens.OUTPUT);
    }

    /** Yields to the output, and says whether that is a screen. */
    synchronized boolean isOutputOnScreen() {
        yieldToOutput();
        return silenced;
    }

    @Override
    public synchronized void close() {
        if (bar == null) return;
        bar.shown.close();
        draw(" ".repeat(WIDTH), err);
        bar = null;
    }
}
