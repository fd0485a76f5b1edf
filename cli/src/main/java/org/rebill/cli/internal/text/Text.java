package org.rebill.cli.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/** Measures and wraps text by a terminal's cells, and keeps users' text from acting on a terminal. */
public final class Text {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028-\\u202E\\u2066-\\u2069]");
    private static final int JOINER = 0x200D;
    private static final int AS_EMOJI = 0xFE0F;

    /** The emoji among the older symbols, which take two cells though JLine's table gives them one. */
    private static final String WIDE_SYMBOLS = "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕";

    private Text() {}

    public static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~')
                return CONTROL.matcher(text).replaceAll("?");
        }
        return text;
    }

    /** Terminals differ over joined emoji, so each part is counted: a line may fall short, but never runs over. */
    public static int width(String text) {
        int cells = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) cells += width(text.codePointAt(i));
        return cells;
    }

    private static int width(int character) {
        if (character < 0x300) return character < ' ' ? 0 : 1;
        if (isSkinTone(character)) return 2;
        // It widens the narrow symbol before it.
        if (character == AS_EMOJI) return 1;
        int type = Character.getType(character);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK) return 0;
        return WIDE_SYMBOLS.indexOf(character) >= 0 ? 2 : Math.max(0, WCWidth.wcwidth(character));
    }

    /** Breaks at spaces, and inside a word only if it is longer than a whole line. There is always one line. */
    public static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        do {
            int end = endOfLine(text, start, width);
            lines.add(text.substring(start, end).stripTrailing());
            start = end;
            while (start < text.length() && text.charAt(start) == ' ') start++;
        } while (start < text.length());
        return lines;
    }

    private static int endOfLine(String text, int start, int width) {
        int cells = 0;
        int betweenWords = start;
        int afterSlash = start;
        int betweenLetters = start;
        int previous = ' ';
        for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int character = text.codePointAt(at);
            if (previous != JOINER && !extendsPrevious(character)) {
                betweenLetters = at;
                if (previous == '/') afterSlash = at;
                // Chinese and Japanese have no spaces, and may break between any two characters.
                if (character == ' ' ? previous != ' ' : width(previous) == 2 && width(character) == 2)
                    betweenWords = at;
            }
            cells += width(character);
            if (cells > width && at > start) {
                if (betweenWords > start) return betweenWords;
                return afterSlash > start ? afterSlash : betweenLetters > start ? betweenLetters : at;
            }
            previous = character;
        }
        return text.length();
    }

    private static boolean extendsPrevious(int character) {
        return character >= 0x300
                && (width(character) == 0
                        || character == AS_EMOJI
                        || isSkinTone(character)
                        || Character.getType(character) == Character.COMBINING_SPACING_MARK);
    }

    private static boolean isSkinTone(int character) {
        return character >= 0x1F3FB && character <= 0x1F3FF;
    }

    static int longestWord(String text) {
        int longest = 0;
        for (String word : text.split(" ", -1)) longest = Math.max(longest, width(word));
        return longest;
    }

    static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - width(text)));
    }

    static String right(String text, int width) {
        return " ".repeat(Math.max(0, width - width(text))) + text;
    }
}
