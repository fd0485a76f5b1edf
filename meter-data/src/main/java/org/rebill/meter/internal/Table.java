package org.rebill.meter.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.base.Spelling;

/** A delimited text file with a header, streamed by row. The one place where bytes become text. */
final class Table {
    private static final int SNIFFED_BYTES = 1 << 16;

    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    /** Cells are trimmed. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < 0 || column >= cells.size() ? "" : cells.get(column);
        }
    }

    final String name;
    private final Path path;
    private final Charset charset;
    private final char delimiter;
    private final boolean pointsMayGroup;
    private final Row header;
    private final List<String> folded;

    Table(InputFile file) {
        name = file.name();
        path = rereadable(file.path());
        try (InputStream in = Files.newInputStream(path)) {
            byte[] head = in.readNBytes(SNIFFED_BYTES);
            charset = charset(head);
            String first = new String(head, charset)
                    .lines()
                    .filter(line -> line.chars().anyMatch(Character::isLetter))
                    .findFirst()
                    .orElse("");
            delimiter = first.contains("\t") ? '\t' : first.contains(";") && !first.contains(",") ? ';' : ',';
        } catch (IOException e) {
            throw unreadable(e);
        }
        List<Row> first = new ArrayList<>();
        scan(row -> !first.add(row));
        if (first.isEmpty()) throw fault(0, "The file is empty", "Give it a header and at least one row");
        pointsMayGroup = delimiter == ';' && !showsDecimalPoints();
        header = first.get(0);
        folded = header.cells().stream().map(Spelling::fold).toList();
        for (int i = 0; i < folded.size(); i++) {
            if (!folded.get(i).isEmpty() && folded.indexOf(folded.get(i)) < i)
                throw fault(header.line(), "The column " + header.cell(i) + " is there twice", "Keep one");
        }
    }

    /** A pipe can be read only once, so it is copied to a temporary file. */
    private Path rereadable(Path given) {
        if (Files.isRegularFile(given)) return given;
        try (InputStream in = Files.newInputStream(given)) {
            Path copy = Files.createTempFile("rebill", ".csv");
            copy.toFile().deleteOnExit();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return copy;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private Charset charset(byte[] head) throws IOException {
        if (head.length > 1 && (head[0] & 0xfe) == 0xfe && (head[1] & 0xfe) == 0xfe) return StandardCharsets.UTF_16;
        try (Reader strict = Files.newBufferedReader(path, UTF_8)) {
            strict.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        }
    }

    /** Semicolons often come with decimal commas, and then 2.100 is two thousand one hundred. */
    private boolean showsDecimalPoints() {
        Predicate<String> decimal = Pattern.compile("-?\\d*\\.\\d+")
                .asMatchPredicate()
                .and(GROUPED.asMatchPredicate().negate());
        List<Row> proof = new ArrayList<>();
        scan(row -> row.cells().stream().noneMatch(decimal) || !proof.add(row));
        return !proof.isEmpty();
    }

    /** Text that is not Unicode could be in any code page, so the guess is reported. */
    void noteEncoding(Collection<String> notes) {
        if (!charset.name().startsWith("UTF"))
            notes.add(name + " is not UTF-8, and is read as " + charset + ". If names look wrong, save it as UTF-8.");
    }

    Row header() {
        return header;
    }

    /** The column's index, or -1. */
    int find(String column) {
        return folded.indexOf(Spelling.fold(column));
    }

    int require(String column) {
        if (find(column) < 0)
            throw fault(
                    header.line(),
                    "There is no column named " + column + " among " + header.cells(),
                    "Add it, or rename the one that holds it");
        return find(column);
    }

    /** Why a row's cells cannot be taken as they stand, if so. */
    @Nullable
    Problem misfit(Row row) {
        if (pointsMayGroup) {
            for (String cell : row.cells()) {
                if (GROUPED.matcher(cell).matches())
                    return Reason.BAD_INPUT
                            .problem(
                                    "In a file with semicolons, the point in " + cell
                                            + " could mark thousands or decimals",
                                    "Save the file with commas between cells and no thousands marks")
                            .at(name, row.line());
            }
        }
        int width = header.cells().size();
        boolean fits = row.cells().size() == width
                || (row.cells().size() > width
                        && row.cells().stream().skip(width).allMatch(String::isEmpty));
        return fits
                ? null
                : Reason.BAD_FILE
                        .problem(
                                "This row has " + row.cells().size() + " cells and the header " + width,
                                "Give a cell for each column, and quote any that holds a comma")
                        .at(name, row.line());
    }

    void forEach(Consumer<Row> action) {
        long[] count = {0};
        scan(row -> {
            if (count[0]++ > 0) action.accept(row);
            return true;
        });
        if (count[0] < 2) throw fault(header.line(), "The file has a header but no rows", "Add at least one");
    }

    private void scan(Predicate<Row> wantsMore) {
        long line = 1;
        try (BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset))) {
            text.mark(1);
            if (text.read() != '\uFEFF') text.reset();
            CSVParser parser = CSVFormat.DEFAULT
                    .builder()
                    .setDelimiter(delimiter)
                    .setIgnoreEmptyLines(false)
                    .setIgnoreSurroundingSpaces(delimiter != '\t')
                    .get()
                    .parse(text);
            for (CSVRecord record : parser) {
                List<String> cells = new ArrayList<>(record.size());
                for (String cell : record) cells.add(cell.replace('\u00A0', ' ').strip());
                if (!cells.stream().allMatch(String::isEmpty) && !wantsMore.test(new Row(line, cells))) return;
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (UncheckedIOException e) {
            throw fault(line, "This row is not valid CSV", "Close its quotes, and double any quote inside them");
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    RefusalException fault(long line, String cause, String remedy) {
        return Reason.BAD_FILE.refusalAt(name, line, cause, remedy);
    }

    private RefusalException unreadable(IOException e) {
        return fault(
                0,
                e instanceof NoSuchFileException ? "There is no such file" : "The file cannot be read",
                "Check its path and permissions");
    }

    static @Nullable LocalDate date(String text) {
        try {
            return text.length() == "yyyy-mm-dd".length() ? LocalDate.parse(text) : null;
        } catch (DateTimeException e) {
            return null;
        }
    }
}
