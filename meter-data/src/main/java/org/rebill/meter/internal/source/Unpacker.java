package org.rebill.meter.internal.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.RefusalException;

/**
 * Turns what the user names into plain files that can be read twice. Folders, archives and pipes are opened out, and
 * formats other than CSV, XLSX and Green Button XML are rewritten as CSV or named.
 */
public final class Unpacker {
    private static final Pattern DATA = Pattern.compile(
            "(?i).*\\.(csv|tsv|tab|psv|txt|dat|prn|lse|xml|espi|atom|xlsx?|xlsm|xlsb|html?|mht|mhtml|json"
                    + "|edi|x12|867|cmep|mep|nem|nem12|nem13|mdff|zip|gz)|[^.]*");

    private final Intake intake;
    private final List<InputFile> found = new ArrayList<>();
    private long allowance;
    /** Why the first file of a known kind was skipped, which is the cause to give if nothing else is found. */
    private @Nullable RefusalException firstUnread;

    private Unpacker(Intake intake) {
        this.intake = intake;
    }

    public static List<InputFile> open(InputFile file, Intake intake) {
        Unpacker unpacker = new Unpacker(intake);
        try {
            if (Files.isDirectory(file.path())) unpacker.folder(file);
            else unpacker.packed(Files.isRegularFile(file.path()) && !isStandardInput(file) ? file : copyOfPipe(file));
        } catch (IOException e) {
            throw file.unreadable(e);
        } catch (UncheckedIOException e) {
            throw file.unreadable(requireNonNull(e.getCause()));
        }
        if (unpacker.found.isEmpty() && unpacker.firstUnread != null) throw unpacker.firstUnread;
        if (unpacker.found.isEmpty())
            throw file.fault(
                    0,
                    "It holds no file of usage, such as CSV, XML or XLSX",
                    "Name the file or folder that has the data");
        return unpacker.found;
    }

    /** The files below a folder that are not hidden, in order. */
    public static List<Path> filesIn(Path folder) throws IOException {
        return allFilesIn(folder).stream()
                .filter(path -> !isHidden(folder.relativize(path).toString()))
                .toList();
    }

    private static List<Path> allFilesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private void folder(InputFile folder) throws IOException {
        for (Path path : allFilesIn(folder.path())) {
            InputFile file = new InputFile(path.toString(), path, true);
            if (isData(file, folder.path().relativize(path).toString())) packed(file);
        }
    }

    private static boolean isHidden(String path) {
        return Stream.of(path.split("[/\\\\]", -1)).anyMatch(name -> name.matches("\\.(?!\\.?$).*|~\\$.*|__MACOSX"));
    }

    private boolean isData(InputFile file, String path) {
        if (isHidden(path)) {
            // Systems leave these everywhere, so a note for each would bury those that matter.
            intake.ledger().of(file).outcome = "skipped, since it is hidden";
            return false;
        }
        boolean data = DATA.matcher(path.replaceAll(".*[/\\\\]", "")).matches();
        if (!data) intake.skip(file, "it is not a kind of file that holds usage");
        return data;
    }

    private static boolean isStandardInput(InputFile file) {
        return file.path().toString().equals("-");
    }

    private static InputFile copyOfPipe(InputFile file) throws IOException {
        try (InputStream in = isStandardInput(file) ? System.in : Files.newInputStream(file.path())) {
            Path copy = temporary();
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new InputFile(file.name(), copy, false);
        }
    }

    public static Path temporary() throws IOException {
        Path scratch = GivenFiles.scratch();
        if (scratch != null) return Files.createTempFile(scratch, "rebill", ".tmp");
        Path path = Files.createTempFile("rebill", ".tmp");
        path.toFile().deleteOnExit();
        return path;
    }

    private void packed(InputFile file) {
        allowance =
                Math.min(Limits.UNPACKED_BYTES, Math.max(Limits.FREELY_UNPACKED_BYTES, file.size() * Limits.EXPANSION));
        unpack(file, 0);
    }

    private void unpack(InputFile file, int depth) {
        String magic = HexFormat.of().formatHex(file.head(4));
        boolean gzip = magic.startsWith("1f8b");
        if (magic.equals("d0cf11e0"))
            throw file.fault(
                    0,
                    "This is an old or password-protected Excel file",
                    "Save it as XLSX with no password, or as CSV");
        if (!gzip && !magic.equals("504b0304") && !magic.equals("504b0506")) {
            addText(file);
            return;
        }
        if (depth == Limits.NESTING)
            throw file.fault(0, "Archives are nested more than " + Limits.NESTING + " deep", "Unpack it first");
        try {
            if (gzip) {
                try (InputStream raw = Files.newInputStream(file.path());
                        InputStream in = new GZIPInputStream(raw, 1 << 16)) {
                    unpack(new InputFile(file.name(), inflated(file, in), file.bundled()), depth + 1);
                }
            } else {
                zip(file, depth);
            }
        } catch (IOException | IllegalArgumentException e) {
            throw file.fault(
                    0,
                    "The archive cannot be unpacked (" + e.getMessage() + ")",
                    "Download it again, or unpack it first");
        }
    }

    private void addText(InputFile file) {
        FileKind kind = FileKind.of(file);
        List<InputFile> files;
        try {
            files = switch (kind) {
                case PLAIN -> List.of(file);
                case WEB_PAGE -> WebPage.tables(file, intake);
                case XML_WORKBOOK -> XmlWorkbook.sheets(file, intake);
                case NEM12 -> Stream.ofNullable(Nem12.rewrite(file, intake)).toList();
                case NEM13 -> Stream.ofNullable(Nem13.rewrite(file, intake)).toList();
                case CMEP -> Stream.ofNullable(Cmep.rewrite(file, intake)).toList();
                case X12, EDIFACT, JSON, WEB_ARCHIVE, PDF -> List.of();
            };
        } catch (IOException e) {
            throw file.unreadable(e);
        } catch (UncheckedIOException e) {
            throw file.unreadable(requireNonNull(e.getCause()));
        }
        found.addAll(files);
        if (!files.isEmpty() || kind.description.isEmpty()) return;
        RefusalException refusal = file.fault(0, "This is " + kind.description, kind.remedy);
        if (!file.bundled()) throw refusal;
        if (firstUnread == null) firstUnread = refusal;
        intake.skip(file, "it is " + kind.description);
    }

    private void zip(InputFile file, int depth) throws IOException {
        // Names that are not marked as UTF-8 could be in any code page, and this one takes every byte.
        try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            if (zip.size() > Limits.ARCHIVE_ENTRIES)
                throw file.fault(
                        0,
                        "The archive holds over " + Limits.ARCHIVE_ENTRIES + " files",
                        "Unpack it, and name the folder");
            boolean workbook = zip.getEntry("[Content_Types].xml") != null;
            if (zip.getEntry("mimetype") != null)
                throw file.fault(0, "This is an OpenDocument file", "Save it as XLSX or CSV");
            for (ZipEntry entry :
                    zip.stream().sorted(Comparator.comparing(ZipEntry::getName)).toList()) {
                if (entry.isDirectory()) continue;
                InputFile inner = new InputFile(
                        file.name() + "/" + entry.getName().replaceFirst("^(\\./)+", ""), file.path(), true);
                try (InputStream in = zip.getInputStream(entry)) {
                    if (workbook) measurePart(file, entry.getName(), in);
                    else if (isData(inner, entry.getName()))
                        unpack(new InputFile(inner.name(), inflated(inner, in), true), depth + 1);
                }
            }
            if (workbook) found.add(file);
        }
    }

    /** The workbook's reader counts on these limits. */
    private void measurePart(InputFile file, String part, InputStream in) throws IOException {
        long bytes = copy(file, in, OutputStream.nullOutputStream());
        if (bytes > Limits.WORKBOOK_PART_BYTES && part.endsWith(".xml") && !part.contains("worksheets/"))
            throw file.fault(
                    0,
                    "The workbook's " + part + " is over " + (Limits.WORKBOOK_PART_BYTES >> 20) + " MB",
                    "Save the sheet as CSV");
    }

    private Path inflated(InputFile file, InputStream in) throws IOException {
        Path path = temporary();
        try (OutputStream out = Files.newOutputStream(path)) {
            copy(file, in, out);
        }
        return path;
    }

    private long copy(InputFile file, InputStream in, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long before = allowance;
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            allowance -= count;
            if (allowance < 0)
                throw file.fault(
                        0,
                        "It unpacks to over " + Limits.EXPANSION + " times its size, or over "
                                + (Limits.UNPACKED_BYTES >> 30) + " GB",
                        "If you trust it, unpack it first");
            out.write(buffer, 0, count);
        }
        return before - allowance;
    }
}
