package org.rebill.engine;

import java.util.StringJoiner;

/**
 * Where a figure or rule stands in a filed document. Text that is not known is empty.
 *
 * @param line the line of the transcript, or 0
 * @param spelling how the transcript spells a repaired figure
 * @param why the reason for a repair or an inference
 */
public record Citation(
        String source, String sheet, String section, int line, Evidence evidence, String spelling, String why) {

    /** Document, sheet, section and line, as far as they are known. */
    public String place() {
        StringJoiner place = new StringJoiner(", ");
        if (!source.isEmpty()) place.add(source);
        if (!sheet.isEmpty()) place.add("sheet " + sheet);
        if (!section.isEmpty()) place.add(section);
        if (line > 0) place.add("line " + line);
        return place.toString();
    }
}
