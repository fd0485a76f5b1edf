package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rebill.engine.RefusalException;
import org.rebill.meter.internal.source.Decoder;
import org.rebill.meter.internal.source.InputFile;
import org.rebill.meter.internal.source.Limits;
import org.rebill.meter.internal.source.Progress;

/** Streams a Green Button feed as entries, links and flattened resources. It reads no DTD and no external entity. */
final class Feed {
    private static final Set<String> RESOURCES = Set.of(
            "UsagePoint",
            "MeterReading",
            "ReadingType",
            "LocalTimeParameters",
            "ElectricPowerUsageSummary",
            "UsageSummary",
            "IntervalReading",
            "interval");
    private static final int MOST_FIELDS = 200;

    /**
     * One resource's values, by their element's name and by that under its parent's, as {@code timePeriod/start}.
     *
     * @param entry the entry that holds it, counted from 1
     */
    record Resource(String type, int entry, long line, Map<String, String> fields) {
        String text(String name) {
            return fields.getOrDefault(name, "");
        }
    }

    interface Links {
        void found(int entry, String relation, String href);
    }

    private Feed() {}

    static void read(InputFile file, Decoder decoder, Progress progress, Links links, Consumer<Resource> resources) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Only local names are read, and some files use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try (Decoder.Limited text = decoder.open(0)) {
            try {
                text.skip(decoder.head().indexOf('<'));
                long size = file.size();
                walk(factory.createXMLStreamReader(text), text, file, links, resource -> {
                    if (resource.line() % 1024 == 0) progress.at("Reading " + file.name(), text.total(), size);
                    resources.accept(resource);
                });
            } catch (XMLStreamException | MissingResourceException e) {
                long line = e instanceof XMLStreamException located && located.getLocation() != null
                        ? Math.max(1, located.getLocation().getLineNumber())
                        : 1;
                if (text.isOverLimit()) throw tooLong(file, line);
                throw file.fault(
                        line,
                        "This is not well-formed XML ("
                                + String.valueOf(e.getMessage()).replaceAll("(?s).*Message: |\\.$", "") + ")",
                        "Download the file again");
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
    }

    private static RefusalException tooLong(InputFile file, long line) {
        return file.fault(
                line, "A tag or a text is over " + Limits.LINE + " characters long", "Download the file again");
    }

    private static void walk(
            XMLStreamReader xml, Decoder.Limited input, InputFile file, Links links, Consumer<Resource> resources)
            throws XMLStreamException {
        List<String> path = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        Resource open = null;
        int openDepth = 0;
        int entry = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            input.nextItem();
            long line = xml.getLocation().getLineNumber();
            if (event == XMLStreamConstants.DTD) {
                throw file.fault(
                        line,
                        "The file has a DOCTYPE, which Green Button data never has",
                        "Give the XML download itself, not a web page; or remove the DOCTYPE");
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                String name = xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
                path.add(name);
                text.setLength(0);
                if (path.size() > Limits.XML_DEPTH)
                    throw file.fault(
                            line, "Elements are nested over " + Limits.XML_DEPTH + " deep", "Download the file again");
                if (name.equals("entry")) entry++;
                if (name.equals("link") && path.contains("entry"))
                    links.found(
                            entry,
                            requireNonNullElse(xml.getAttributeValue(null, "rel"), ""),
                            requireNonNullElse(xml.getAttributeValue(null, "href"), ""));
                if (open == null && RESOURCES.contains(name)) {
                    open = new Resource(name, entry, line, new HashMap<>());
                    openDepth = path.size();
                }
            } else if (open != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                if (text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength())
                                .length()
                        > Limits.LINE) throw tooLong(file, line);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                String name = path.remove(path.size() - 1);
                if (open == null) continue;
                String value = text.toString().strip();
                text.setLength(0);
                if (path.size() < openDepth) {
                    resources.accept(open);
                    open = null;
                } else if (!value.isEmpty()
                        && value.length() < 200
                        && open.fields().size() < MOST_FIELDS) {
                    String key = path.size() == openDepth ? name : path.get(path.size() - 1) + "/" + name;
                    // Only a read's quality may repeat.
                    open.fields()
                            .merge(
                                    key,
                                    value,
                                    (first, more) -> name.equals("quality") && first.length() < 100
                                            ? first + " " + more
                                            : first);
                }
            }
        }
    }
}
