package org.rebill.archive.internal.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Set;
import java.util.stream.Collectors;
import org.rebill.archive.internal.yaml.DataFile;

/** The built-in files that every release has had. One added since must not take a name that users already rely on. */
public final class FirstRelease {
    private static final Set<String> FILES = read();

    private FirstRelease() {}

    private static Set<String> read() {
        DataFile list = new DataFile(
                "",
                "first-release.txt",
                () -> requireNonNull(FirstRelease.class.getResourceAsStream("first-release.txt")));
        return new String(list.bytes(), UTF_8).lines().collect(Collectors.toUnmodifiableSet());
    }

    /** {@code name} is as messages show it. */
    public static boolean hasFile(String name) {
        return FILES.contains(name);
    }
}
