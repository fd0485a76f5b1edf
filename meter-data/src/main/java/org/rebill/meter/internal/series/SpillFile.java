package org.rebill.meter.internal.series;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;

/** A temporary file for reads that do not fit in memory. It goes when it is closed or the process ends. */
final class SpillFile {
    private static final int BUFFER_WORDS = 8192;

    private final FileChannel channel;
    private final ByteBuffer pending =
            ByteBuffer.allocate(BUFFER_WORDS * Long.BYTES).order(ByteOrder.nativeOrder());
    private long length;

    SpillFile() {
        try {
            channel = FileChannel.open(
                    Files.createTempFile("rebill", ".reads"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** Returns where the words begin. */
    long append(List<long[]> blocks) {
        long position = length;
        for (long[] block : blocks) {
            for (int at = 0; at < block.length; ) {
                int words = Math.min(block.length - at, pending.remaining() / Long.BYTES);
                pending.asLongBuffer().put(block, at, words);
                pending.position(pending.position() + words * Long.BYTES);
                at += words;
                if (!pending.hasRemaining()) flush();
            }
            length += (long) block.length * Long.BYTES;
        }
        flush();
        return position;
    }

    private void flush() {
        try {
            for (pending.flip(); pending.hasRemaining(); ) channel.write(pending);
            pending.clear();
        } catch (IOException e) {
            throw refusal(e);
        }
    }

    /** Safe to call from several threads. */
    long[] read(long position, int count) {
        long[] words = new long[count];
        ByteBuffer bytes =
                ByteBuffer.allocate(Math.min(count, BUFFER_WORDS) * Long.BYTES).order(ByteOrder.nativeOrder());
        try {
            for (int at = 0; at < count; at += BUFFER_WORDS) {
                int wanted = Math.min(count - at, BUFFER_WORDS);
                for (bytes.clear().limit(wanted * Long.BYTES); bytes.hasRemaining(); ) {
                    if (channel.read(bytes, position + (long) at * Long.BYTES + bytes.position()) < 0)
                        throw new IOException("it is cut short");
                }
                bytes.flip().asLongBuffer().get(words, at, wanted);
            }
        } catch (IOException e) {
            throw refusal(e);
        }
        return words;
    }

    private static RefusalException refusal(IOException e) {
        return Reason.BAD_FILE.refusal(
                "The reads do not fit in memory, and a temporary file failed (" + e.getMessage() + ")",
                "Free 8 bytes a read in the temporary folder, or name another with -Djava.io.tmpdir");
    }
}
