package org.rebill.cli.internal.command;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.lang.management.RuntimeMXBean;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notices that the heap is full. Java itself says so only when it cannot free one more object, and may spend minutes
 * collecting before that.
 */
final class MemoryWatch extends Thread {
    /** A short run never loads the management classes. */
    private static final long PATIENCE_MILLIS = 1000;

    private static final long PAUSE_MILLIS = 50;
    private static final int FULL_PERCENT = 97;
    private static final int STALLED_PERCENT = 75;

    /** What the last collection left, and for how long the run must then do little but collect before it is stopped. */
    enum Room {
        SOME(Long.MAX_VALUE, 0),
        /** Every collection is now of the whole heap, but a run that is near its end may still get there. */
        ONLY_IN_THE_NURSERY(4000, 5),
        NONE(1000, 2);

        final long millis;
        final int collections;

        Room(long millis, int collections) {
            this.millis = millis;
            this.collections = collections;
        }
    }

    /** The collectors' work so far. */
    record Sample(long millis, long collections, long millisCollecting, Room room) {}

    /** A run that still gets on with its work in a full heap is left to finish. */
    static final class Stall {
        private @Nullable Sample since;

        boolean isShownBy(Sample now) {
            Sample first = since;
            if (first == null || now.room() == Room.SOME) {
                since = now.room() == Room.SOME ? null : now;
                return false;
            }
            long millis = now.millis() - first.millis();
            if (millis < now.room().millis || now.collections() - first.collections() < now.room().collections)
                return false;
            since = now;
            return (now.millisCollecting() - first.millisCollecting()) * 100 >= millis * STALLED_PERCENT;
        }
    }

    private final OutOfMemory full;

    MemoryWatch(OutOfMemory full) {
        super("memory watch");
        this.full = full;
        setDaemon(true);
    }

    /** How many priced bills may be kept. An audit's trials take tens of kilobytes for one. */
    static long roomForBills() {
        return Runtime.getRuntime().maxMemory() / (80 << 10);
    }

    @Override
    public void run() {
        try {
            Thread.sleep(PATIENCE_MILLIS);
            // Until then the heap cannot be near full, and asking this costs nothing.
            Runtime java = Runtime.getRuntime();
            while (java.totalMemory() - java.freeMemory() < java.maxMemory() / 2) Thread.sleep(PAUSE_MILLIS);
            awaitStall();
            full.report();
            // Exiting deletes any output file that was begun.
            System.exit(Rebill.NOT_DONE);
        } catch (InterruptedException | OutOfMemoryError | LinkageError ended) {
            // The run is over, or will meet the error itself and report it.
        }
    }

    private static void awaitStall() throws InterruptedException {
        RuntimeMXBean java = ManagementFactory.getRuntimeMXBean();
        // A concurrent collector's cycles do not stop the run.
        List<GarbageCollectorMXBean> collectors = new ArrayList<>();
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            if (!collector.getName().endsWith("Cycles")) collectors.add(collector);
        }
        List<MemoryPoolMXBean> pools = ManagementFactory.getMemoryPoolMXBeans();
        Stall stall = new Stall();
        while (true) {
            Thread.sleep(PAUSE_MILLIS);
            long collections = 0;
            long collecting = 0;
            for (GarbageCollectorMXBean collector : collectors) {
                collections += collector.getCollectionCount();
                collecting += collector.getCollectionTime();
            }
            if (stall.isShownBy(new Sample(java.getUptime(), collections, collecting, room(pools)))) return;
        }
    }

    private static Room room(List<MemoryPoolMXBean> pools) {
        long live = 0;
        boolean isOldFull = false;
        for (MemoryPoolMXBean pool : pools) {
            MemoryUsage after = pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage() : null;
            if (after == null) continue;
            live += after.getUsed();
            // Of the heap's pools, only the old generation takes such a threshold.
            isOldFull |= pool.isUsageThresholdSupported() && isFull(after.getUsed(), after.getMax());
        }
        return isFull(live, Runtime.getRuntime().maxMemory())
                ? Room.NONE
                : isOldFull ? Room.ONLY_IN_THE_NURSERY : Room.SOME;
    }

    private static boolean isFull(long used, long most) {
        return most > 0 && used >= most / 100 * FULL_PERCENT;
    }
}
