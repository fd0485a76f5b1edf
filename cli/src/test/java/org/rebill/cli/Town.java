package org.rebill.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An invented utility's archive, in a folder. */
record Town(Path folder) {
    Town {
        write(
                folder,
                "utility",
                "name: Town\nzone: UTC\nsources: {old: {title: Old}, new: {title: New, date: 2024-05-01}}");
    }

    private static void write(Path folder, String name, String yaml) {
        try {
            Path file = folder.resolve("town/" + name + ".yaml");
            Files.createDirectories(file.getParent());
            Files.writeString(file, "format: 1\n" + yaml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A version that takes effect on the date that its name holds. */
    void version(String name, String yaml) {
        write(
                folder,
                name,
                (yaml.contains("amends:") ? "" : "title: A title\n") + "effective: "
                        + name.replaceFirst(".*(\\d{4}-\\d\\d-\\d\\d).*", "$1") + "\n" + yaml);
    }

    Run run(String words) {
        return Run.line(words + " --archive " + folder);
    }

    /** Of 900 kWh in June 2024. */
    Run june(String more) {
        return run("bill home --from 2024-06-01 --to 2024-06-30 --kwh 900 --format json " + more);
    }
}
