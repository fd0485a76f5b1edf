package org.rebill.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rebill.fleet.FleetBiller;

/** All that an executor needs besides the rows. The biller carries the user's archive, factors and prices. */
record Plan(FleetBiller biller, Work work, List<Table> tables, PeriodRows rows) implements Serializable {
    /** A plan in Java's serial form, which Kryo would not heed. An executor opens it once, for all its tasks. */
    static final class Shipped implements Serializable {
        private static final long serialVersionUID = 1;

        private final byte[] bytes;
        private transient @Nullable Plan opened;

        Shipped(Plan plan) {
            ByteArrayOutputStream buffer = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
                out.writeObject(plan);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bytes = buffer.toByteArray();
        }

        synchronized Plan open() throws IOException, ClassNotFoundException {
            if (opened == null) {
                try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
                    opened = (Plan) in.readObject();
                }
            }
            return opened;
        }
    }
}
