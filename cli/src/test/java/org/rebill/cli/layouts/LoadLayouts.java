package org.rebill.cli.layouts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Writes the known load in a random layout. */
final class LoadLayouts {
    private static final List<Unit> UNITS = List.of(Unit.KWH, Unit.KWH, Unit.KWH, Unit.KWH, Unit.WH, Unit.MWH, Unit.KW);

    private LoadLayouts() {}

    static Layout write(Dice dice, Path folder) throws IOException {
        int shape = dice.below(100);
        boolean grid = shape >= 6 && shape < 22;
        KnownLoad load = new KnownLoad(dice.percent(50) ? 30 : 60, dice.percent(65), !grid && dice.percent(50));
        Draft<LoadRow> draft = new Draft<>(dice);
        if (!load.showsExports()) {
            draft.truth.option("--flow", "delivered");
        }
        if (shape < 6) {
            Containers.Written written =
                    Containers.pack(dice, folder, "xml", List.of(GreenButtonFeed.of(dice, load)), UTF_8);
            return new Layout(
                    written.file(), written.firstLines(), new Truth(), KnownLoad.TARIFF, List.of(load.bill()));
        }
        Unit unit = dice.pick(UNITS);
        List<List<List<Cell>>> files =
                grid ? List.of(new LoadGrid(draft, load, unit).rows()) : new LoadList(draft, load, unit).files();
        Containers.Written written = Containers.write(draft, folder, files);
        return new Layout(written.file(), written.firstLines(), draft.truth, KnownLoad.TARIFF, List.of(load.bill()));
    }
}
