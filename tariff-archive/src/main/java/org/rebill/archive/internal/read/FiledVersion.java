package org.rebill.archive.internal.read;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;
import org.rebill.engine.internal.tariff.Version;

/**
 * A version, the files that it came from, and every figure in it.
 *
 * @param root whole, with amendments applied and riders written out
 * @param listed the months and days in lists; a sheet prints them as "weekdays" or a range, so none has a line to cite
 */
public record FiledVersion(
        Version version,
        Filing filing,
        List<Rider> riders,
        UtilityFile utilityFile,
        Node root,
        List<FiledFigure> figures,
        List<FiledFigure> listed) {
    /** Every figure that coverage moves. */
    public List<FiledFigure> movable() {
        return Stream.concat(figures.stream(), listed.stream()).toList();
    }

    public DataFile source() {
        return filing.file();
    }

    public String file() {
        return source().name();
    }

    /** Its utility's file, its own, those that it amends, and its riders'. */
    public List<DataFile> files() {
        Stream<Filing> filings =
                Stream.concat(Stream.of(filing), riders.stream().flatMap(rider -> rider.held().stream()));
        return Stream.concat(Stream.of(utilityFile.source()), filings.flatMap(each -> each.files().stream()))
                .distinct()
                .toList();
    }

    /** This version with other text for a figure; itself, if it does not have that figure. */
    public Version with(FiledFigure figure, String text) {
        if (movable().stream().noneMatch(own -> own.printed().equals(figure.printed()))) return version;
        return with(Map.of(figure.printed(), text));
    }

    /** This version with other texts, by the scalars that print them. */
    public Version with(Map<Node, String> texts) {
        Node changed = Trees.reworded(root, scalar -> texts.getOrDefault(scalar.printed(), scalar.text()));
        return new VersionReader(filing, new WholeVersion(changed, riders), utilityFile)
                .read()
                .version();
    }
}
