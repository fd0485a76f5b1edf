package org.rebill.meter.internal;

import java.util.List;
import java.util.Random;

/** Damages a text as careless editing or a bad transfer would. */
final class Mutations {
    private static final List<String> PIECES = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\r",
            "-",
            ".",
            ":",
            " ",
            "<",
            ">",
            "&",
            "/",
            "0",
            "9",
            "24:00",
            "99999999999999999999",
            "1e400",
            "é",
            "\0",
            "total",
            "kW",
            "T",
            "Z",
            "(",
            "'");

    private Mutations() {}

    static String of(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
            int at = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + 1 + random.nextInt(25));
            switch (random.nextInt(6)) {
                case 0 -> damaged.deleteCharAt(at);
                case 1 -> damaged.delete(at, end);
                case 2 -> damaged.insert(at, damaged.substring(at, end));
                case 3 -> damaged.setCharAt(at, (char) ('0' + random.nextInt(10)));
                case 4 -> damaged.replace(at, at + 1, PIECES.get(random.nextInt(PIECES.size())));
                default -> damaged.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return damaged.toString();
    }
}
