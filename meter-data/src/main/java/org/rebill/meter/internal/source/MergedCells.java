package org.rebill.meter.internal.source;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Gives a merged range's value to each row that it covers, in its first column. An amount stays in its first row, lest
 * it be counted twice, and a header of several rows becomes one.
 */
final class MergedCells {
    /** Takes the rows that have cells, in order. */
    interface Rows {
        void add(int number, String[] row) throws IOException;
    }

    private static final int TALLEST_HEADER = 4;
    private static final Pattern AMOUNT =
            Pattern.compile("(?:[^\\p{L}\\d]|USD|CAD|AUD|EUR|GBP){0,6}\\d[\\d.,'\\h]*(?:[eE][-+]?\\d+)?\\D{0,12}");
    private static final Pattern DATE_OR_HOUR = Pattern.compile("(?i)\\d\\d?\\.\\d\\d?\\.\\d{2,4}|\\d\\d?\\h?[ap]m");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)account|acct|meter|premise|site|customer|tariff|schedule"
                    + "|channel|serial|multiplier|year|month|date|\\b(id|no|number|nmi|mpan|esiid|day|hour|from|to|start|end)\\b");
    private static final Pattern QUANTITY = Pattern.compile("(?i)[km]w|\\bwh|kva|usage|\\buse|consum|energy|demand"
            + "|read(?!.*date)|amount|billed|charge|cost|total|fee|balance|days|\\$");
    private static final Pattern PERIOD_END = Pattern.compile("(?i)(from|to|start|end)( date)?");
    private static final Pattern PERIOD = Pattern.compile("(?i)((bill|billing|service) )?(period|dates?)");

    /** A row, whose cells are changed in place. */
    private static final class Line {
        final int number;
        final String[] cells;

        Line(int number, String[] cells) {
            this.number = number;
            this.cells = cells;
        }
    }

    private record Covering(CellRange range, String value, boolean repeats) {}

    private final Deque<CellRange> ahead;
    private final List<Covering> covering = new ArrayList<>();
    private final List<Line> waiting = new ArrayList<>();
    private final String[] headings;
    private final InputFile file;
    private final Intake intake;
    private final Rows out;
    private List<String> topOfHeader = List.of();
    private long mostFilled;
    private boolean noted;

    MergedCells(List<CellRange> ranges, int width, InputFile file, Intake intake, Rows out) {
        ahead = new ArrayDeque<>(ranges.stream()
                .filter(range -> range.firstColumn() < width)
                .sorted(Comparator.comparingInt(CellRange::firstRow))
                .toList());
        headings = new String[width];
        Arrays.fill(headings, "");
        this.file = file;
        this.intake = intake;
        this.out = out;
    }

    /** A row with no cell of its own is never added, so rows that are merged from end to end are not doubled. */
    void add(int number, String[] row) throws IOException {
        waiting.add(new Line(number, row));
        if (waiting.size() == TALLEST_HEADER) passFirst();
    }

    void finish() throws IOException {
        while (!waiting.isEmpty()) passFirst();
    }

    private void passFirst() throws IOException {
        Line line = waiting.remove(0);
        if (!ahead.isEmpty() || !covering.isEmpty()) {
            List<CellRange> starting = new ArrayList<>();
            while (!ahead.isEmpty() && ahead.getFirst().firstRow() <= line.number) {
                CellRange range = ahead.removeFirst();
                if (range.firstRow() == line.number) starting.add(range);
            }
            covering.removeIf(cover -> cover.range().lastRow() < line.number);
            for (CellRange range : starting) clearCopies(range, line.cells[range.firstColumn()], line);
            if (!joinHeader(line, starting)) spread(line, starting);
        }
        out.add(line.number, line.cells);
    }

    private void spread(Line line, List<CellRange> starting) {
        String[] cells = line.cells;
        for (Covering cover : covering) clearCopies(cover.range(), cover.value(), line);
        long filled = filled(cells);
        mostFilled = Math.max(mostFilled, filled);
        if (filled > 1 && covering.isEmpty() && hasNoFigure(cells))
            System.arraycopy(cells, 0, headings, 0, cells.length);
        for (Covering cover : covering) {
            int column = cover.range().firstColumn();
            if (filled == 0 || !cells[column].isEmpty()) continue;
            if (cover.repeats()) cells[column] = cover.value();
            else noteAmount(cover);
        }
        for (CellRange range : starting) {
            String value = cells[range.firstColumn()];
            if (range.lastRow() > line.number && !value.isEmpty())
                covering.add(new Covering(range, value, repeats(value, headings[range.firstColumn()])));
        }
    }

    /** Some programs store the value in every cell of the range. Any other value there is kept, as hidden cells are. */
    private static void clearCopies(CellRange range, String value, Line line) {
        String[] cells = line.cells;
        int first = range.firstColumn() + (line.number == range.firstRow() ? 1 : 0);
        for (int column = first; column <= Math.min(range.lastColumn(), cells.length - 1); column++) {
            if (cells[column].equals(value)) cells[column] = "";
        }
    }

    private static boolean repeats(String value, String heading) {
        if (!AMOUNT.matcher(value).matches() || DATE_OR_HOUR.matcher(value).matches()) return true;
        return LABEL.matcher(heading.replace('_', ' ')).find()
                && !QUANTITY.matcher(heading).find();
    }

    private void noteAmount(Covering cover) {
        if (noted) return;
        noted = true;
        intake.note(
                file,
                "a number that is merged over several rows, as in rows "
                        + cover.range().firstRow() + " to " + cover.range().lastRow()
                        + ", counts in the first of them only.");
    }

    /** If this row begins a header of several rows, moves its headings to the last of them. */
    private boolean joinHeader(Line top, List<CellRange> starting) {
        int lastRow = starting.stream().mapToInt(CellRange::lastRow).max().orElse(0);
        if (lastRow <= top.number || lastRow - top.number >= TALLEST_HEADER || filled(top.cells) < 2) return false;
        List<Line> below =
                waiting.stream().filter(line -> line.number <= lastRow).toList();
        if (below.isEmpty() || !hasNoFigure(top.cells)) return false;
        Line next = below.get(0);
        if (below.stream().limit(below.size() - 1L).anyMatch(line -> !hasNoFigure(line.cells))) return false;
        // Rows of words under a header, as in a list of accounts, are no wider than it.
        long columns = 0;
        for (int i = 0; i < headings.length; i++) {
            if (!top.cells[i].isEmpty() || !next.cells[i].isEmpty()) columns++;
        }
        if (columns <= mostFilled && !topOfHeader.equals(List.of(top.cells))) return false;
        if (topOfHeader.isEmpty() || columns > mostFilled) topOfHeader = List.of(top.cells);

        // Under a caption such as "Hour ending", the hours are whole headings already.
        boolean joinsCaptions = hasNoFigure(next.cells);
        String[] captions = top.cells.clone();
        for (CellRange range : starting) {
            int first = range.firstColumn();
            String value = top.cells[first];
            if (range.lastRow() >= next.number) {
                clearCopies(range, value, next);
                if (next.cells[first].isEmpty()) {
                    next.cells[first] = value;
                    top.cells[first] = "";
                    captions[first] = "";
                }
                ahead.addFirst(new CellRange(next.number, range.lastRow(), first, range.lastColumn()));
            } else {
                for (int i = first + 1; i <= Math.min(range.lastColumn(), captions.length - 1); i++) {
                    if (captions[i].isEmpty() && !next.cells[i].isEmpty()) captions[i] = value;
                }
            }
        }
        if (joinsCaptions) {
            for (int i = 0; i < captions.length; i++) next.cells[i] = joined(captions[i], next.cells[i]);
            Arrays.fill(top.cells, "");
        }
        System.arraycopy(next.cells, 0, headings, 0, headings.length);
        return true;
    }

    private static String joined(String caption, String heading) {
        if (PERIOD.matcher(caption).matches() && PERIOD_END.matcher(heading).matches()) return heading;
        return (caption + " " + heading).strip();
    }

    private static long filled(String[] cells) {
        return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
    }

    /** A figure is a number, date or time, which has no more letters than digits. */
    private static boolean hasNoFigure(String[] cells) {
        for (String cell : cells) {
            long digits = cell.chars().filter(Character::isDigit).count();
            if (digits > 0 && digits >= cell.chars().filter(Character::isLetter).count()) return false;
        }
        return true;
    }
}
