package org.rebill.archive.internal.diff;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledFigure;
import org.rebill.archive.internal.yaml.Node;

/**
 * One version's keys, with those that it inherits.
 *
 * @param file the name of its own file
 * @param figures by the scalar that prints them
 */
record Sheet(Node root, String file, Map<Node, FiledFigure> figures) {
    @Nullable
    FiledFigure figureAt(@Nullable Node node) {
        return node == null || !node.isScalar() ? null : figures.get(node.printed());
    }

    boolean states(@Nullable Node node) {
        return node != null && node.place().file().equals(file);
    }
}
