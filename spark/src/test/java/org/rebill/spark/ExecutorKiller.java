package org.rebill.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.scheduler.SparkListenerTaskEnd;

/** Runs in the driver of {@link ClusterIT}, whose own executor it kills. It keeps a diary for the test to read. */
public final class ExecutorKiller extends SparkListener {
    private final Path diary;
    private final Path archive;
    private boolean killed;

    public ExecutorKiller(SparkConf settings) {
        diary = Path.of(settings.get("spark.test.diary"));
        archive = Path.of(settings.get("spark.test.archive"));
    }

    /** The executors share this disk, so the archive is taken away before any of them can read it there. */
    @Override
    public void onJobStart(SparkListenerJobStart job) {
        File folder = archive.toFile();
        if (killed || !folder.exists() || job.stageInfos().size() < 2) return;
        if (folder.renameTo(new File(folder + "-gone"))) write("archive moved");
    }

    @Override
    public void onTaskEnd(SparkListenerTaskEnd task) {
        String executor = task.taskInfo().executorId();
        if (!task.taskInfo().successful()) {
            write("task failed on " + executor);
            return;
        }
        // Only a task that prices reads the shuffle of accounts, which is the job's first.
        if (task.taskMetrics().shuffleReadMetrics().recordsRead() == 0) return;
        write("task done on " + executor);
        if (killed) return;
        killed = true;
        ProcessHandle.current()
                .descendants()
                .filter(process -> String.join(" ", process.info().arguments().orElse(new String[0]))
                        .contains("--executor-id " + executor + " "))
                .forEach(process -> {
                    if (process.destroyForcibly()) write("killed " + executor);
                });
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        write("lost " + removed.executorId());
    }

    private void write(String event) {
        try {
            Files.writeString(diary, event + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
