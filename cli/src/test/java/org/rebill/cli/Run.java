package org.rebill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.rebill.cli.internal.command.Rebill;

/** One run of the command, in this process. */
record Run(int status, String out, String err) {
    static Run of(String... args) {
        return in(Map.of(), args);
    }

    static Run line(String words) {
        return of(words.strip().split(" +", -1));
    }

    static Run in(Map<String, String> environment, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Rebill.run(args, out, err, environment);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}
