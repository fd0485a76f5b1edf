package org.rebill.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.reflect.ClassTag;

/**
 * Brings each account's pieces together. Accounts are in the order of a hash, across partitions as within them, so the
 * first are a fair sample, and the same one however the input is ordered or divided.
 */
final class ByAccount extends Partitioner {
    private static final long serialVersionUID = 1;
    private static final int HASH_DIGITS = 8;

    /** Far more than the most reads that the library takes for one meter. */
    static final int LARGEST_GROUP_BYTES = 256 << 20;

    /** One account's pieces, or those of a few with like names. They stop soon after {@link #LARGEST_GROUP_BYTES}. */
    static final class Group implements Serializable {
        // Not a record, which Kryo cannot carry to the driver for the sample.
        private static final long serialVersionUID = 1;

        final List<byte[]> pieces;
        final long bytes;

        Group(List<byte[]> pieces, long bytes) {
            this.pieces = pieces;
            this.bytes = bytes;
        }
    }

    private final int partitions;

    private ByAccount(int partitions) {
        this.partitions = partitions;
    }

    static String key(String bare) {
        return HexFormat.of().toHexDigits(UTF8String.fromString(bare).hashCode()) + bare;
    }

    @Override
    public int numPartitions() {
        return partitions;
    }

    @Override
    public int getPartition(Object key) {
        return (int) ((HexFormat.fromHexDigitsToLong((String) key, 0, HASH_DIGITS) * partitions) >>> Integer.SIZE);
    }

    static JavaRDD<Group> groups(JavaRDD<Tuple2<String, byte[]>> pieces) {
        int partitions = Math.max(pieces.context().defaultParallelism(), pieces.getNumPartitions());
        // Told these types, Spark shuffles with its fast serializer whatever the session's is.
        return new JavaPairRDD<String, byte[]>(pieces.rdd(), ClassTag.apply(String.class), ClassTag.apply(byte[].class))
                .repartitionAndSortWithinPartitions(new ByAccount(partitions))
                .mapPartitions(Groups::new);
    }

    private static final class Groups implements Iterator<Group> {
        private final Iterator<Tuple2<String, byte[]>> sorted;
        private @Nullable Tuple2<String, byte[]> ahead;

        Groups(Iterator<Tuple2<String, byte[]>> sorted) {
            this.sorted = sorted;
            ahead = sorted.hasNext() ? sorted.next() : null;
        }

        @Override
        public boolean hasNext() {
            return ahead != null;
        }

        @Override
        public Group next() {
            if (ahead == null) throw new NoSuchElementException();
            String key = ahead._1();
            List<byte[]> pieces = new ArrayList<>();
            long bytes = 0;
            while (ahead != null && ahead._1().equals(key)) {
                if (bytes <= LARGEST_GROUP_BYTES) pieces.add(ahead._2());
                bytes += ahead._2().length;
                ahead = sorted.hasNext() ? sorted.next() : null;
            }
            return new Group(pieces, bytes);
        }
    }
}
