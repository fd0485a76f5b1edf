package org.rebill.cli.layouts;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** One file's language and way of writing headings. */
final class Wording {
    final boolean french;

    private final Dice dice;
    private final String letterCase;
    private final String unitForm;
    private final Set<String> headings = new HashSet<>();
    private boolean meaninglessUsed;

    Wording(Dice dice) {
        this.dice = dice;
        french = dice.percent(12);
        letterCase = dice.oneOf("as is|as is|as is|as is|upper|lower|snake");
        unitForm = dice.oneOf("NAME (UNIT)|NAME (UNIT)|NAME [UNIT]|NAME UNIT|UNIT NAME|NAME, UNIT");
    }

    String say(Phrase phrase) {
        return say(phrase.english, phrase.french);
    }

    String say(String english, String inFrench) {
        return dice.oneOf(french ? inFrench : english);
    }

    /** Two phrases that belong together, such as From and To, which hold the same place in their lists. */
    List<String> pair(Phrase first, Phrase second) {
        String[] firsts = (french ? first.french : first.english).split("\\|", -1);
        String[] seconds = (french ? second.french : second.english).split("\\|", -1);
        int place = dice.below(firsts.length);
        return List.of(firsts[place], seconds[place]);
    }

    /** A heading that the file does not have yet. */
    String heading(Phrase phrase) {
        for (int attempt = 0; attempt < 100; attempt++) {
            String words = say(phrase);
            if (!headings.contains(cased(words))) {
                return heading(words);
            }
        }
        throw new IllegalStateException("No heading is left for " + phrase);
    }

    String heading(String words) {
        headings.add(cased(words));
        return cased(words);
    }

    String heading(String words, Unit unit) {
        return heading(unitForm.replace("NAME", words).replace("UNIT", unit.symbol));
    }

    /** Now and then, and at most once in a file, words that say nothing instead of those given. */
    String orMeaningless(String words) {
        if (meaninglessUsed || !dice.percent(3)) {
            return words;
        }
        meaninglessUsed = true;
        return dice.oneOf("Col C|Channel 1|Field3|Column 4|Data|X2");
    }

    /** A column that marks the estimated read. */
    <R> Column<R> estimates(Predicate<R> estimated) {
        int form = dice.below(3);
        String[] marks = (switch (form) {
                    case 0 -> say("Yes/No|Y/N|TRUE/FALSE|yes/|1/0", "Oui/Non");
                    case 1 -> say("Estimated/Actual|E/A|ESTIMATE/ACTUAL|Est/Act", "Estimé/Réel");
                    default -> say("Estimated/|Estimated reading/|* This read was estimated/", "Relevé estimé/");
                })
                .split("/", -1);
        String heading = heading(
                List.of(Phrase.IS_ESTIMATED, Phrase.READ_TYPE, Phrase.NOTES).get(form));
        return Column.text(heading, form == 2 ? "notes" : "estimated", row -> marks[estimated.test(row) ? 0 : 1]);
    }

    private String cased(String words) {
        return switch (letterCase) {
            case "upper" -> words.toUpperCase(Locale.ROOT);
            case "lower" -> words.toLowerCase(Locale.ROOT);
            case "snake" ->
                words.toLowerCase(Locale.ROOT).replaceAll("[ ,()\\[\\]-]+", "_").replaceAll("^_|_$", "");
            default -> words;
        };
    }
}
