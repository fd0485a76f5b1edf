package org.rebill.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.rebill.cli.internal.command.Rebill;

/** The {@code rebill} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {

        // Unlike System.out, this stream reports a closed pipe or a full disk.
        System.exit(Rebill.runAlone(args, new FileOutputStream(FileDescriptor.out), System.err, System.getenv()));
    }
}
