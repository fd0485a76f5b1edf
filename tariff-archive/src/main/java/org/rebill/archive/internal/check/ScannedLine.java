package org.rebill.archive.internal.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Exact;

/** One line of a transcript, read with allowance for letter spacing and for figures written as words. */
record ScannedLine(String text) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}(,\\d{3})+(\\.\\d+)?(?!\\d)|\\d+(\\.\\d+)?|\\.\\d+");
    private static final Pattern WORD = Pattern.compile("\\S+");
    /** The scan may make a word of each letter. */
    private static final int MOST_WORDS_IN_A_FIGURE = 24;

    private static final List<String> WORDS = List.of(
            "zero",
            "one",
            "two",
            "three",
            "four",
            "five",
            "six",
            "seven",
            "eight",
            "nine",
            "ten",
            "eleven",
            "twelve",
            "thirteen",
            "fourteen",
            "fifteen",
            "sixteen",
            "seventeen",
            "eighteen",
            "nineteen",
            "twenty");
    private static final String MISREAD = "OoaSslIiLg";
    private static final String MEANT = "0005511119";

    /** Whether the line prints a figure, as a tariff file writes it. */
    boolean prints(String figure) {
        String letters = squeezed(text).toLowerCase(Locale.ROOT);
        if (figure.matches("\\d{4}-\\d\\d-\\d\\d")) {
            LocalDate date = LocalDate.parse(figure);
            String monthDay = date.getMonth().name().toLowerCase(Locale.ROOT) + date.getDayOfMonth();
            // A season's days recur, so a line that prints no year stands for any.
            return letters.contains(figure)
                    || letters.matches(".*" + monthDay + "([,.]" + date.getYear() + ".*|[^\\d,.].*|[,.](\\D.*)?|)");
        }
        if (figure.matches("[a-z][a-z\\d ]*"))
            return letters.matches(".*" + figure.replace(" of ", "(of|in)").replace(" ", "")
                    + (figure.matches(".*\\d") ? "(\\D.*)?" : ".*"));
        if (figure.contains(":")) {
            int hour = Integer.parseInt(figure.substring(0, figure.indexOf(':')));
            String minutes = figure.endsWith(":00") ? "(:00)?" : figure.substring(figure.indexOf(':'));
            return letters.matches("(.*\\D)?(" + figure + "|" + ((hour + 11) % 12 + 1) + minutes
                    + (hour % 24 < 12 ? "a" : "p") + "\\.?m).*");
        }
        Exact wanted = Exact.parse(figure.replaceAll("[%m]$", ""));
        return wanted != null && (inDigits(wanted) || inWords(wanted, letters));
    }

    private boolean inDigits(Exact wanted) {
        // Single spaces inside a number are the scan's; wider ones part words.
        String joined = text.replaceAll("(?<=\\S) (?=\\S)", "");
        for (String variant : List.of(joined, text)) {
            Matcher number = NUMBER.matcher(variant);
            while (number.find()) {
                // Without joining, a lone digit may be a piece of a spaced-out number.
                if (number.group().length() == 1 && !variant.equals(joined)) continue;
                Exact value = Exact.parse(number.group().replace(",", ""));
                if (value == null) continue;
                if (variant.substring(number.end()).matches(" ?(¢|cents?\\b).*")) value = value.times(Exact.CENT);
                if (wanted.equals(value)) return true;
            }
        }
        return false;
    }

    private static boolean inWords(Exact wanted, String letters) {
        if (wanted.equals(Exact.ONE) && letters.contains("preceding")) return true;
        for (int i = 0; i < WORDS.size(); i++) {
            if (wanted.equals(Exact.of(i))) return letters.matches(".*" + WORDS.get(i) + "(?!teen).*");
        }
        return false;
    }

    /** Some of a line's characters. */
    record Extent(int start, int end) {}

    /** Where the figure stands: its damaged spelling, or else the shortest run of words that prints it. */
    @Nullable
    Extent find(String figure, String spelling) {
        if (!spelling.isBlank()) {
            Matcher spelt = Pattern.compile(squeezed(spelling)
                            .codePoints()
                            .mapToObj(letter -> Pattern.quote(Character.toString(letter)))
                            .collect(Collectors.joining("\\s*")))
                    .matcher(text);
            if (spelt.find()) return new Extent(spelt.start(), spelt.end());
        }
        if (figure.isEmpty() || !prints(figure)) return null;
        List<MatchResult> words = WORD.matcher(text).results().toList();
        for (int length = 1; length <= Math.min(words.size(), MOST_WORDS_IN_A_FIGURE); length++) {
            for (int first = 0; first + length <= words.size(); first++) {
                Extent run = new Extent(
                        words.get(first).start(), words.get(first + length - 1).end());
                if (new ScannedLine(text.substring(run.start(), run.end())).prints(figure) && !isPartOfANumber(run))
                    return run;
            }
        }
        return null;
    }

    /** In letter-spaced text, the 5 of "2 5 0" is no figure of its own. */
    private boolean isPartOfANumber(Extent run) {
        String own = text.substring(run.start(), run.end());
        return (own.matches(".*\\d") && text.substring(run.end()).matches(" \\. ?\\d.*"))
                || (own.matches("[\\d.].*") && text.substring(0, run.start()).matches("(.*\\s)?[\\d.] "))
                || (own.matches("(.*\\s)?\\d") && text.substring(run.end()).matches(" \\d(\\s.*)?"));
    }

    boolean holds(String spelling) {
        return squeezed(text).contains(squeezed(spelling));
    }

    /** Whether a damaged spelling's digits are the figure's, wherever its point has gone. */
    static boolean agrees(String spelling, String figure) {
        if (new ScannedLine(spelling).prints(figure)) return true;
        StringBuilder digits = new StringBuilder();
        for (char c : squeezed(spelling).toCharArray()) {
            if (Character.isDigit(c)) digits.append(c);
            else if (MISREAD.indexOf(c) >= 0) digits.append(MEANT.charAt(MISREAD.indexOf(c)));
        }
        String padding = figure.contains(".") ? "^0+|0+$" : "^0+";
        String meant = figure.replaceAll("\\D", "").replaceAll(padding, "");
        String surviving = digits.toString().replaceAll(padding, "");
        // The margin's rule is often read as a 1.
        return surviving.equals(meant)
                || (squeezed(spelling).matches("1\\d+") && !figure.contains(".") && surviving.equals("1" + meant));
    }

    private static String squeezed(String text) {
        return text.replaceAll("\\s", "");
    }
}
