package org.rebill.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Problem;
import org.rebill.fleet.FleetInput;

/** Some whole accounts, laid out as the library's input. It knows where each of their rows came from. */
final class Batch implements AutoCloseable {
    private static final String BULK_NAME = "reads of ";
    /** After a comma it is a citation's line, in a filing. */
    private static final Pattern LINE =
            Pattern.compile("(,? on )?(?<!, |account )\\b(?:line (\\d{1,9})|lines (\\d{1,9}) and (\\d{1,9}))\\b");

    /** A temporary file, and the file and line that each of its rows came from. */
    private static final class Copy {
        final Table table;
        final Path path;
        final OutputStream out;
        int[] files = new int[64];
        long[] lines = new long[64];
        int rows;

        Copy(Table table) throws IOException {
            this.table = table;
            path = Files.createTempFile("rebill", ".csv");
            out = new BufferedOutputStream(Files.newOutputStream(path), 1 << 16);
        }

        void add(int file, long line, byte[] bytes, int from, int length) throws IOException {
            if (rows == lines.length) {
                files = Arrays.copyOf(files, 2 * rows);
                lines = Arrays.copyOf(lines, 2 * rows);
            }
            files[rows] = file;
            lines[rows++] = line;
            out.write(bytes, from, length);
            out.write('\n');
        }

        String file(long row) {
            return table.files().get(row < 1 || row > rows ? 0 : files[(int) row - 1]);
        }

        String place(long row) {
            return line(row) + (table.files().size() > 1 ? " of " + file(row) : "");
        }

        /** 0 if the row is a Dataset's. */
        long line(long row) {
            return row < 1 || row > rows || lines[rows - 1] == 0 ? 0 : lines[(int) row - 1];
        }
    }

    final FleetInput input = new FleetInput();
    final Set<String> notes = new LinkedHashSet<>();

    /** The accounts that have rows, none of which has a read. */
    final Map<String, Fault> empty = new LinkedHashMap<>();

    private final List<Table> tables;
    private final Map<Integer, Copy> copies = new TreeMap<>();
    private final Map<String, String> bulkSources = new HashMap<>();

    Batch(List<Table> tables) {
        this.tables = tables;
    }

    /** Takes each account's pieces, in the order of the input. It is called once. */
    void fill(List<List<Piece>> accounts) throws IOException {
        for (List<Piece> pieces : accounts) {
            Map<List<Object>, List<Piece>> byTable = pieces.stream()
                    .collect(Collectors.groupingBy(
                            piece -> List.of(piece.table, piece.account), LinkedHashMap::new, Collectors.toList()));
            for (List<Piece> own : byTable.values()) {
                if (own.stream().anyMatch(piece -> piece.kind == Piece.Kind.ROUNDED_READS))
                    notes.add(tables.get(own.get(0).table).files().get(0) + ": reads are rounded to six decimals.");
                if (own.stream().allMatch(Piece::holdsReads)) addReads(own);
                else for (Piece piece : own) addText(piece);
            }
        }
        for (Copy copy : copies.values()) {
            copy.out.close();
            switch (copy.table.use()) {
                case USAGE_OR_READS -> input.addFile(copy.path);
                case READS -> input.addReadsFile(copy.path);
                case ACCOUNTS -> input.setAccountsFile(copy.path);
            }
        }
    }

    private void addReads(List<Piece> pieces) throws IOException {
        Table table = tables.get(pieces.get(0).table);
        String account = pieces.get(0).account;
        long[] starts = new long[pieces.stream().mapToInt(piece -> piece.rows).sum()];
        long[] values = new long[starts.length];
        if (starts.length == 0) {
            empty.put(
                    account,
                    new Fault("reads", table.files().get(0), 0, "Every kWh of this account is null", "Give its reads"));
            return;
        }
        int[] filled = {0};
        for (Piece piece : pieces) {
            piece.forEachRead((start, value) -> {
                starts[filled[0]] = start;
                values[filled[0]++] = value;
            });
        }
        bulkSources.put(BULK_NAME + account, table.files().get(0));
        if (requireNonNull(table.packing()).local()) input.addLocalReads(account, starts, values, Cells.SCALE);
        else input.addReads(account, starts, values, Cells.SCALE);
    }

    private void addText(Piece piece) throws IOException {
        Copy copy = copyOf(piece);
        if (!piece.holdsReads()) {
            piece.forEachLine((line, bytes, from, length) -> copy.add(piece.file, line, bytes, from, length));
            return;
        }
        Table.Packing columns = requireNonNull(copy.table.packing());
        piece.forEachRead((start, value) -> {
            String[] cells = new String[columns.width()];
            cells[copy.table.key()] = piece.account;
            cells[columns.start()] = Cells.time(start * Cells.MILLION, columns.local());
            cells[columns.kwh()] =
                    BigDecimal.valueOf(value, Cells.SCALE).toPlainString().replace('.', columns.decimalMark());
            byte[] line = Cells.line(cells.length, i -> requireNonNullElse(cells[i], ""));
            copy.add(0, 0, line, 0, line.length);
        });
    }

    private Copy copyOf(Piece piece) throws IOException {
        Copy copy = copies.get(piece.table);
        if (copy == null) {
            copy = new Copy(tables.get(piece.table));
            copies.put(piece.table, copy);
            byte[] header = copy.table.header().getBytes(ISO_8859_1);
            copy.add(piece.file, 1, header, 0, header.length);
        }
        return copy;
    }

    /** The problem at its place in the user's input. */
    Fault placed(Problem problem) {
        Copy copy = copies.values().stream()
                .filter(each -> each.path.toString().equals(problem.file()))
                .findFirst()
                .orElse(null);
        String bulk = bulkSources.get(problem.file());
        if (copy == null && bulk == null)
            return new Fault(problem.code(), problem.file(), problem.line(), placed(problem.cause()), problem.remedy());
        return new Fault(
                problem.code(),
                copy == null ? requireNonNull(bulk) : copy.file(problem.line()),
                copy == null ? 0 : copy.line(problem.line()),
                named(renumbered(problem.cause(), copy)),
                named(renumbered(problem.remedy(), copy)));
    }

    /** A note that may begin with the name of a temporary file, in terms of the user's input. */
    String placed(String note) {
        for (Copy copy : copies.values()) {
            if (note.startsWith(copy.path.toString())) return named(renumbered(note, copy));
        }
        for (Map.Entry<String, String> bulk : bulkSources.entrySet()) {
            if (note.startsWith(bulk.getKey() + ": "))
                return bulk.getValue() + note.substring(bulk.getKey().length());
        }
        return named(note);
    }

    /** An audit's words, which may cite another row of the usage. */
    String explained(String text) {
        return copies.values().stream()
                .filter(copy -> copy.table.use() == Table.Use.USAGE_OR_READS)
                .findFirst()
                .map(copy -> named(renumbered(text, copy)))
                .orElse(text);
    }

    private String named(String text) {
        for (Copy copy : copies.values()) {
            List<String> files = copy.table.files();
            text = text.replace(
                    copy.path.toString(), files.get(0) + (files.size() > 1 ? " and the files like it" : ""));
        }
        return text;
    }

    private static String renumbered(String text, @Nullable Copy copy) {
        return LINE.matcher(text)
                .replaceAll(found -> {
                    List<Integer> rows = Stream.of(found.group(2), found.group(3), found.group(4))
                            .filter(Objects::nonNull)
                            .map(Integer::valueOf)
                            .toList();
                    if (copy == null || copy.line(rows.get(0)) == 0) return found.group(1) == null ? "a row" : "";
                    return Matcher.quoteReplacement(requireNonNullElse(found.group(1), "")
                            + (rows.size() > 1 ? "lines " : "line ")
                            + rows.stream().map(copy::place).collect(Collectors.joining(" and ")));
                })
                .replace("rows such as a row", "some rows");
    }

    @Override
    public void close() throws IOException {
        for (Copy copy : copies.values()) {
            copy.out.close();
            Files.delete(copy.path);
        }
    }
}
