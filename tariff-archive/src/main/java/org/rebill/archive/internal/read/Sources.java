package org.rebill.archive.internal.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.internal.tariff.Utility;

/** The documents that files describe under {@code sources}. */
final class Sources {
    private Sources() {}

    static Map<String, Utility.Source> of(Node file, Problems problems) {
        Map<String, Utility.Source> sources = new LinkedHashMap<>();
        for (Node source : file.entries("sources")) {
            problems.attempt(() -> {
                problems.allowOnly(source, "title issuer case date url transcript sha256");
                sources.put(
                        source.key(),
                        new Utility.Source(
                                source.get("title").text(),
                                source.text("issuer", ""),
                                source.text("case", ""),
                                source.text("date", ""),
                                source.text("url", ""),
                                source.text("transcript", ""),
                                source.text("sha256", "")));
            });
        }
        return sources;
    }

    /** Files that make up one version share their sources' names, so one name for two documents would miscite a figure. */
    static void requireSame(Node earlier, Node later) {
        for (Node source : later.entries("sources")) {
            Node namesake = earlier.has("sources") ? earlier.get("sources").find(source.key()) : null;
            if (namesake != null && !Trees.agree(source, namesake))
                throw source.fault(
                        "The source " + source.key() + " is another document in "
                                + namesake.place().file(),
                        "Give this one a name of its own");
        }
    }
}
