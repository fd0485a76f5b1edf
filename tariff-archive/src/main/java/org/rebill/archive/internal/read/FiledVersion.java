package org.rebill.archive.internal.read;

import java.util.List;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.engine.internal.tariff.Version;

/** A version, the file that it came from, and every figure in it. */
public record FiledVersion(
        Version version, DataFile source, UtilityFile utilityFile, Node root, List<FiledFigure> figures) {
    public String file() {
        return source.name();
    }

    public String sha256() {
        return source.sha256();
    }
}
