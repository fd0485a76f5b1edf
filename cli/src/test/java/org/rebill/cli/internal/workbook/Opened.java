package org.rebill.cli.internal.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook as its XML has it, read with none of the code that wrote it. */
record Opened(Map<String, List<Map<String, Opened.Value>>> sheets) {
    /** {@code formula} is empty for a plain value. */
    record Value(String address, String text, boolean isNumber, String formula) {
        static final Value NONE = new Value("", "", false, "");

        BigDecimal number() {
            assertThat(isNumber)
                    .as("%s holds a number, not \"%s\"", address, text)
                    .isTrue();
            return new BigDecimal(text);
        }
    }

    static Opened of(Path file) throws IOException, XMLStreamException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> strings = new ArrayList<>();
            for (XMLStreamReader xml = part(zip, "sharedStrings"); advance(xml); ) {
                if (xml.getLocalName().equals("si")) strings.add("");
                if (xml.getLocalName().equals("t"))
                    strings.add(strings.remove(strings.size() - 1) + xml.getElementText());
            }
            Map<String, List<Map<String, Value>>> sheets = new LinkedHashMap<>();
            for (XMLStreamReader xml = part(zip, "workbook"); advance(xml); ) {
                if (xml.getLocalName().equals("sheet"))
                    sheets.put(
                            xml.getAttributeValue(null, "name"),
                            rows(part(zip, "worksheets/sheet" + (sheets.size() + 1)), strings));
            }
            return new Opened(sheets);
        }
    }

    private static XMLStreamReader part(ZipFile zip, String name) throws IOException, XMLStreamException {
        return XMLInputFactory.newDefaultFactory()
                .createXMLStreamReader(zip.getInputStream(zip.getEntry("xl/" + name + ".xml")));
    }

    private static boolean advance(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) if (xml.next() == XMLStreamReader.START_ELEMENT) return true;
        return false;
    }

    /** Each by its columns' letters. */
    private static List<Map<String, Value>> rows(XMLStreamReader xml, List<String> strings) throws XMLStreamException {
        List<Map<String, Value>> rows = new ArrayList<>();
        String address = "";
        String type = "";
        String formula = "";
        while (advance(xml)) {
            switch (xml.getLocalName()) {
                case "row" -> {
                    while (rows.size() < Integer.parseInt(xml.getAttributeValue(null, "r")))
                        rows.add(new LinkedHashMap<>());
                }
                case "c" -> {
                    address = xml.getAttributeValue(null, "r");
                    type = Objects.toString(xml.getAttributeValue(null, "t"), "n");
                    formula = "";
                }
                case "f" -> formula = xml.getElementText();
                case "v", "t" -> {
                    String text = xml.getElementText();
                    if (type.equals("s")) text = strings.get(Integer.parseInt(text));
                    rows.get(rows.size() - 1)
                            .put(address.substring(0, 1), new Value(address, text, type.equals("n"), formula));
                }
                default -> {}
            }
        }
        return rows;
    }

    /** The rows below the headings, each by heading. */
    List<Map<String, Value>> table(String name) {
        List<Map<String, Value>> rows = sheets.get(name);
        return rows.stream()
                .skip(1)
                .filter(row -> !row.isEmpty())
                .map(row -> {
                    Map<String, Value> named = new HashMap<>();
                    rows.get(0)
                            .forEach((letter, heading) ->
                                    named.put(heading.text(), row.getOrDefault(letter, Value.NONE)));
                    return named;
                })
                .toList();
    }

    /** Leaves out empty cells. */
    List<Value> column(String sheet, String heading) {
        return table(sheet).stream()
                .map(row -> row.get(heading))
                .filter(cell -> !cell.text().isEmpty())
                .toList();
    }

    List<String> texts(String sheet, String heading) {
        return column(sheet, heading).stream().map(Value::text).toList();
    }

    Value find(String sheet, String heading, String text, String wanted) {
        return table(sheet).stream()
                .filter(row -> row.get(heading).text().equals(text))
                .findFirst()
                .orElseThrow()
                .get(wanted);
    }

    /** What follows the first label that begins so. */
    List<String> summary(String label) {
        return sheets.get("Summary").stream()
                .filter(row -> row.size() > 1 && row.get("A").text().startsWith(label))
                .findFirst()
                .orElseThrow()
                .values()
                .stream()
                .skip(1)
                .map(Value::text)
                .toList();
    }
}
