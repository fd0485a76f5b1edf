package org.rebill.meter.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Workbook;

/** Chooses which of a workbook's sheets to read, and records the others as skipped. */
public final class Sheets {
    private Sheets() {}

    public static boolean isWorkbook(InputFile file) {
        return HexFormat.of().formatHex(file.head(4)).equals("504b0304");
    }

    /** Whether a sheet's name says that it holds the energy sent to the grid. A lone "Export" is only a download. */
    public static boolean isOfExports(InputFile sheet) {
        return !Heading.says(nameOf(sheet), "usage|consum|deliver|import|\\bnet\\b|generated (on|by|at)")
                && Heading.says(nameOf(sheet), "generat|receiv|surplus|export(ed|s\\b|.*wh)|wh.*export|feed.?in");
    }

    /** Empty for a file that is no sheet. */
    public static String nameOf(InputFile sheet) {
        return sheet.name().endsWith("]")
                ? sheet.name()
                        .substring(
                                sheet.name().lastIndexOf('[') + 1, sheet.name().length() - 1)
                : "";
    }

    /** The sheets of usage or reads: the one that the user names, or else the one that passes the test, with any of exports. */
    public static List<Sheet> ofData(InputFile file, Predicate<Sheet> holdsData, Intake intake) {
        if (!isWorkbook(file)) return List.of(Reshaping.of(new Sheet(file, intake), intake));
        String wanted = intake.overrides().sheet;
        Map<String, Sheet> sheets = open(file, intake);
        sheets.replaceAll((name, sheet) -> Reshaping.of(sheet, intake));
        List<String> named = sheets.keySet().stream()
                .filter(name -> name.equalsIgnoreCase(wanted))
                .toList();
        if (named.isEmpty() && wanted != null && !wanted.equalsIgnoreCase("all"))
            throw file.fault(0, "The workbook has no sheet " + wanted, "Give --sheet one of " + sheets.keySet());
        List<String> headed = fitting(sheets, holdsData);
        List<String> fitting = headed.isEmpty() ? fitting(sheets, Table::hasDatedRows) : headed;
        List<String> ofUse = fitting.stream()
                .filter(name -> !isOfExports(requireNonNull(sheets.get(name)).file) && !Heading.namesForeign(name))
                .toList();
        if (wanted == null && ofUse.size() > 1)
            throw file.fault(
                    0,
                    "The sheets " + fitting + " each hold such data",
                    "Join them with --sheet all, or choose one with --sheet");
        List<String> chosen = !named.isEmpty()
                ? named
                : fitting.isEmpty() ? List.of(sheets.keySet().iterator().next()) : fitting;
        sheets.forEach((name, sheet) -> {
            if (chosen.contains(name)) return;
            if (fitting.contains(name)) intake.skip(sheet.file, "--sheet names another");
            else if (sheet.sample.stream().anyMatch(Table::isData))
                intake.skip(sheet.file, "it holds no table of usage");
            else intake.ledger().of(sheet.file).outcome = "skipped, since it holds no table";
        });
        return chosen.stream().map(name -> requireNonNull(sheets.get(name))).toList();
    }

    /** The sheet of accounts or factors. --sheet may be meant for the usage, so it counts only if that sheet fits. */
    public static Sheet ofSideFile(InputFile file, Predicate<Sheet> fits, Intake intake) {
        if (!isWorkbook(file)) return new Sheet(file, intake);
        Map<String, Sheet> sheets = open(file, intake);
        List<String> fitting = fitting(sheets, fits);
        List<String> named = fitting.stream()
                .filter(name -> name.equalsIgnoreCase(intake.overrides().sheet))
                .toList();
        if (named.isEmpty() && fitting.size() > 1)
            throw file.fault(0, "The sheets " + fitting + " each hold such data", "Choose one with --sheet");
        return requireNonNull(sheets.get((!named.isEmpty() ? named : fitting.isEmpty() ? sheets.keySet() : fitting)
                .iterator()
                .next()));
    }

    private static Map<String, Sheet> open(InputFile file, Intake intake) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        Workbook.sheets(file, intake.overrides().sheet, intake)
                .forEach((name, grid) -> sheets.put(name, new Sheet(grid, intake)));
        if (sheets.isEmpty())
            throw file.fault(0, "The workbook has no sheet in view", "Name a hidden one with --sheet");
        return sheets;
    }

    private static List<String> fitting(Map<String, Sheet> sheets, Predicate<Sheet> fits) {
        return sheets.keySet().stream()
                .filter(name -> fits.test(requireNonNull(sheets.get(name))))
                .toList();
    }
}
