package org.rebill.meter.internal.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files inside a workbook, and the links by which they name each other. */
final class WorkbookParts implements AutoCloseable {
    /** The kind is the last word of the link's type, such as "worksheet". */
    record Link(String kind, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();

    WorkbookParts(InputFile file) throws IOException {
        zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
    }

    /** Writers differ in case, slashes and dots, and Excel takes them all. */
    private static String key(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
            if (name.equals("..")) names.pollLast();
            else if (!name.isEmpty() && !name.equals(".")) names.add(name);
        }
        return String.join("/", names);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    XmlCursor open(String part) throws IOException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) throw new IOException("its part " + part + " is missing");
        InputStream in = new BufferedInputStream(zip.getInputStream(entry));
        in.mark(1);
        Charset charset = in.read() >= 0xfe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        in.reset();
        return new XmlCursor(Decoder.limited(new InputStreamReader(in, charset)));
    }

    /** By id. The empty part is the package itself. */
    Map<String, Link> linksOf(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (!has(list)) return links;
        try (XmlCursor xml = open(list)) {
            while (xml.nextWithin(0)) {
                if (!xml.name().equals("Relationship")) continue;
                String type = xml.attribute("Type");
                String target = xml.attribute("Target");
                links.put(
                        xml.attribute("Id"),
                        new Link(
                                type.substring(type.lastIndexOf('/') + 1),
                                key(target.startsWith("/") ? target : folder + target)));
            }
        }
        return links;
    }

    /** The linked part of that kind, else the one in the usual place, if either is there. */
    @Nullable
    String find(Map<String, Link> links, String kind, String usual) {
        for (Link link : links.values()) {
            if (link.kind().equals(kind) && has(link.part())) return link.part();
        }
        return has(usual) ? usual : null;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
