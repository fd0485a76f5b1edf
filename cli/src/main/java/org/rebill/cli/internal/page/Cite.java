package org.rebill.cli.internal.page;

import java.util.List;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.view.Wording;
import org.rebill.engine.Citation;
import org.rebill.engine.Evidence;
import org.rebill.engine.internal.base.Figure;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Utility;

/**
 * Where a figure or clause stands.
 *
 * @param figure empty for a clause
 * @param tag "repaired" or "inferred"; empty for what is printed
 * @param excerpt empty unless the transcript is at hand
 */
public record Cite(String figure, String place, String tag, String why, List<Transcripts.Row> excerpt) {
    public static Cite of(String figure, Citation citation, Utility utility, Transcripts transcripts) {
        return of(
                figure, citation, Wording.place(citation, utility), transcripts.excerpt(utility, citation, figure, 1));
    }

    public Cite withoutFigure() {
        return new Cite("", place, tag, why, excerpt);
    }

    /** Under a heading that has cited the same section, the line's number is enough. */
    static Cite under(Citation heading, Figure figure, Utility utility, Transcripts transcripts) {
        Citation own = figure.citation();
        boolean isNear = own.line() > 0
                && own.source().equals(heading.source())
                && own.sheet().equals(heading.sheet())
                && own.section().equals(heading.section());
        return of(
                figure.text(),
                own,
                isNear ? "line " + own.line() : Wording.place(own, utility),
                transcripts.excerpt(utility, own, figure.text(), 0));
    }

    private static Cite of(String figure, Citation citation, String place, List<Transcripts.Row> excerpt) {
        String tag = citation.evidence() == Evidence.PRINTED ? "" : Spelling.of(citation.evidence());
        String why = Wording.evidence(citation).substring(tag.length()).replaceFirst("^:? ", "");
        return new Cite(figure, place, tag, why, excerpt);
    }
}
