package org.rebill.meter.internal.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Intake;
import org.rebill.meter.internal.source.Unit;
import org.rebill.meter.internal.source.Unpacker;

/** Rewrites two odd shapes of table as a row for each read, keeping each read's line. */
public final class Reshaping {
    /** A table with days across the top is turned in memory. */
    private static final int MOST_CELLS = 2_000_000;

    private interface Rewriting {
        void to(Consumer<Row> rows);
    }

    private Reshaping() {}

    /** The sheet itself, unless it has days across the top or dates only in its titles. */
    public static Sheet of(Sheet sheet, Intake intake) {
        List<Row> first = sheet.sample.subList(0, Math.min(sheet.sample.size(), 40));
        for (int i = 0; i + 1 < first.size(); i++) {
            Row row = first.get(i);
            Row next = first.get(i + 1);
            boolean dated = row.cells().stream().anyMatch(Table::holdsDate);
            if (dated && row.cells().stream().anyMatch(Numbers::looksLikeOne) && firstDay(row, next) < 0) return sheet;
            int clock = timeOfDay(next, row);
            if (clock < 0 || next.cells().stream().anyMatch(Table::holdsDate)) continue;
            if (firstDay(row, next) > 0) return rewritten(sheet, rows -> turn(sheet, row, rows), intake);
            if (Table.isHeader(row)
                    && first.subList(0, i).stream()
                            .anyMatch(title -> !dayIn(title).isEmpty())
                    && row.cells().stream().noneMatch(heading -> Heading.says(heading, "^(year|annee|date)$")))
                return rewritten(sheet, rows -> date(sheet, row, rows), intake);
        }
        return sheet;
    }

    /** In a header of days that stand over numbers, the column of the first; else -1. */
    private static int firstDay(Row header, Row below) {
        int first = 0;
        while (first < header.width() && !isDay(header.cell(first))) first++;
        boolean lone = first + 1 == header.width() && Heading.says(header.cell(0), "^(date|day|jour)\\W*$");
        boolean overValues = Quantity.looksLikeOne(below.cell(first)) || Cells.isBlank(below.cell(first));
        return first > 0
                        && first < header.width()
                        && overValues
                        && !lone
                        && below.width() > 1
                        && header.cells().subList(0, first).stream()
                                .noneMatch(cell -> Numbers.looksLikeOne(cell) || Dates.either(cell) != null)
                        && header.cells().subList(first, header.width()).stream()
                                .noneMatch(cell -> Numbers.looksLikeOne(cell) && !isDay(cell))
                ? first
                : -1;
    }

    private static boolean isDay(String cell) {
        return Dates.looksLikeOne(cell) || (cell.length() == 8 && Dates.MONTH_FIRST.date(cell) != null);
    }

    /** The column that holds a time with no date, or the number of an hour under a heading that says so; else -1. */
    private static int timeOfDay(Row row, Row header) {
        for (int i = 0; i < row.cells().size(); i++) {
            Stamp stamp = Numbers.looksLikeOne(row.cell(i))
                    ? null
                    : Dates.either(TimeRange.split(row.cell(i)).get(0));
            if (stamp != null
                    ? stamp.date() == null
                    : row.cell(i).matches("\\d{1,4}")
                            && Heading.says(header.cell(i), "^(hour|heure|he|hr|interval|time)\\b(?! (value|length))"))
                return i;
        }
        return -1;
    }

    /** The one date that a title gives; empty if it gives none, or a span, or the day of printing. */
    private static String dayIn(Row title) {
        String text = String.join(", ", title.filled());
        if (text.length() > 120
                || Heading.says(
                        text, "print|generated|creat|download|exported on|run |as of|updated|report date|produit"))
            return "";
        for (int at = 0; at < text.length(); at++) {
            if (at > 0 && text.charAt(at - 1) != ' ' && text.charAt(at - 1) != ':') continue;
            String rest = text.substring(at).strip();
            if (isDay(rest))
                return Stream.of(text.substring(0, at).split("[ ,]+", -1))
                                .anyMatch(word -> Dates.looksLikeOne(word) || word.matches("to|-|through"))
                        ? ""
                        : rest;
        }
        return "";
    }

    private static void date(Sheet sheet, Row header, Consumer<Row> rows) {
        String[] day = {""};
        sheet.scan(row -> {
            String titled = timeOfDay(row, header) < 0 ? dayIn(row) : "";
            if (!titled.isEmpty()) day[0] = titled;
            boolean isHeader = row.line() >= header.line() && Table.isHeader(row);
            boolean isRead = row.line() > header.line()
                    && titled.isEmpty()
                    && !isHeader
                    && row.filled().size() > 1
                    && timeOfDay(row, header) >= 0;
            List<String> cells = new ArrayList<>(titled.isEmpty() ? row.cells() : List.of("Title of a day"));
            if (isHeader || isRead) {
                while (cells.size() < header.width()) cells.add("");
                cells.add(header.width(), isHeader ? "Date in the title" : day[0]);
            }
            rows.accept(new Row(row.line(), cells));
            return true;
        });
    }

    private static void turn(Sheet sheet, Row firstHeader, Consumer<Row> rows) {
        List<Row> block = new ArrayList<>();
        sheet.scan(row -> {
            boolean inBlock = !block.isEmpty() && (timeOfDay(row, block.get(0)) >= 0 || Captions.isTotal(row));
            if (!inBlock
                    && !block.isEmpty()
                    && row.filled().stream().filter(Quantity::looksLikeOne).count() > 1
                    && row.cells().stream().noneMatch(Reshaping::isDay)) inBlock = true;
            if (!inBlock) turnBlock(sheet, block, rows);
            if (inBlock
                    || (row.line() >= firstHeader.line()
                            && row.width() > 1
                            && row.cells().stream().skip(1).anyMatch(Reshaping::isDay))) block.add(row);
            else rows.accept(row);
            if ((long) block.size() * firstHeader.width() > MOST_CELLS)
                throw sheet.file.fault(
                        row.line(),
                        "A table with days across the top has over " + MOST_CELLS + " cells",
                        "Split it, or give a row for each read");
            return true;
        });
        turnBlock(sheet, block, rows);
    }

    /** Writes a header of days and the rows under it, day by day, and empties the list. */
    private static void turnBlock(Sheet sheet, List<Row> block, Consumer<Row> rows) {
        if (block.size() > 1) {
            Row header = block.get(0);
            int first = firstDay(header, block.get(1));
            if (first < 0)
                throw sheet.file.fault(
                        header.line(),
                        "This row has days, and no reads under them",
                        "Put each table in a file of its own");
            int clock = Math.max(0, timeOfDay(block.get(1), header));
            Unit unit = Heading.unit(header.cell(clock));
            List<String> headings = new ArrayList<>(header.cells().subList(0, first));
            // The corner may name the unit, or the days beside it.
            if (unit != null || Heading.says(header.cell(clock), "date|day|^$"))
                headings.set(
                        clock,
                        (Heading.find(header.cell(clock), "(hour|interval).ending|end|start") + " time").strip());
            rows.accept(new Row(
                    header.line(),
                    Stream.concat(headings.stream(), Stream.of("Date", unit == null ? "Value" : unit.symbol))
                            .toList()));
            for (int column = first; column < header.width(); column++) {
                String day = header.cell(column);
                if (!isDay(day) && !Heading.says(day, Captions.TOTAL + "|average|avg|mean|max|min|^$"))
                    throw sheet.file.fault(
                            header.line(),
                            "The column " + Table.shortened(day) + " stands among days, and is not one",
                            "Head it with its date, or remove it");
                for (Row row : isDay(day) ? block.subList(1, block.size()) : List.<Row>of()) {
                    if (row.width() > header.width())
                        throw row.misfit(header)
                                .at(sheet.file.name(), row.line())
                                .refusal();
                    List<String> cells = new ArrayList<>(
                            IntStream.range(0, first).mapToObj(row::cell).toList());
                    cells.addAll(List.of(timeOfDay(row, header) < 0 ? "" : day, row.cell(column)));
                    rows.accept(new Row(row.line(), cells));
                }
            }
        }
        block.clear();
    }

    private static Sheet rewritten(Sheet sheet, Rewriting rewriting, Intake intake) {
        InputFile file = sheet.file;
        try {
            Path path = Unpacker.temporary();
            try (CSVPrinter out = new CSVPrinter(Files.newBufferedWriter(path), CSVFormat.DEFAULT)) {
                rewriting.to(row -> print(row, out));
            }
            return new Sheet(
                    new InputFile(file.name(), path, file.bundled(), InputFile.Form.NUMBERED), sheet.numbers, intake);
        } catch (IOException e) {
            throw file.unreadable(e);
        } catch (UncheckedIOException e) {
            throw file.unreadable(requireNonNull(e.getCause()));
        }
    }

    private static void print(Row row, CSVPrinter out) {
        try {
            out.print(row.line());
            out.printRecord(row.cells());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
