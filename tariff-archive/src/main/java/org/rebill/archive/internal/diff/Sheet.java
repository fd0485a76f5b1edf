package org.rebill.archive.internal.diff;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.tariff.Labels;
import org.rebill.engine.internal.tariff.Utility;

/**
 * One version's keys, with those that it inherits.
 *
 * @param file the name of its own file
 * @param figures by the scalar that prints them
 * @param utility which has the titles of the sources; null for a rider that no schedule attaches
 */
record Sheet(
        Node root,
        String file,
        Map<Node, FiledFigure> figures,
        @Nullable Utility utility) {
    String place(FiledFigure figure) {
        return utility == null ? figure.citation().place() : Labels.place(figure.citation(), utility);
    }

    /** The title of the document that the version is from. */
    String source() {
        String id = root.text("source", "");
        return utility == null ? id : Labels.source(id, utility);
    }

    @Nullable
    FiledFigure figureAt(@Nullable Node node) {
        return node == null || !node.isScalar() ? null : figures.get(node.printed());
    }

    boolean states(@Nullable Node node) {
        return node != null && node.place().file().equals(file);
    }
}
