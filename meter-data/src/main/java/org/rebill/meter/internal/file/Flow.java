package org.rebill.meter.internal.file;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which way energy went, as the utility sees it. */
public enum Flow {
    NET("\\bnet\\b"),
    RECEIVED("receiv|\\brec\\b|export|\\brev\\b|reverse|generat|surplus|outflow|returned|feed.?in|to.grid"),
    DELIVERED("deliver(?!y)|\\bdel\\b|import|\\bfwd\\b|forward|consum|inflow|from.grid");

    private final Pattern spelling;

    Flow(String spelling) {
        this.spelling = Pattern.compile(spelling);
    }

    /** The direction that a heading names, if any. */
    public static @Nullable Flow in(String heading) {
        String words = Heading.words(heading);
        for (Flow flow : values()) {
            if (flow.spelling.matcher(words).find()) return flow;
        }
        return null;
    }
}
