package org.rebill.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.rebill.cli.internal.command.Rebill;

/** The {@code rebill} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int status = Rebill.NOT_DONE;
        try {
            // Unlike System.out, this stream reports a closed pipe or a full disk.
            status = Rebill.runAlone(args, new FileOutputStream(FileDescriptor.out), System.err, System.getenv());
            System.exit(status);
        } catch (OutOfMemoryError noRoomToEnd) {
            Runtime.getRuntime().halt(status);
        }
    }
}
