package org.rebill.golden.internal;

import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Nudge;
import org.rebill.engine.internal.base.Fault;

/** Results as the JUnit XML that CI services read. */
public final class JUnitReport {
    private JUnitReport() {}

    /** Each nudge that no case noticed is a failed test. {@code coverage} is null where it was not measured. */
    public static String of(List<CaseRunner.Result> results, List<Fault> archiveFaults, @Nullable Coverage coverage) {
        List<Nudge> unnoticed = coverage == null ? List.of() : coverage.unnoticed();
        int others = archiveFaults.size() + unnoticed.size();
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "golden bills");
            xml.writeAttribute("tests", String.valueOf(results.size() + others));
            xml.writeAttribute(
                    "failures",
                    String.valueOf(
                            results.stream().filter(result -> !result.passed()).count() + others));
            xml.writeAttribute("errors", "0");
            xml.writeAttribute("skipped", "0");
            for (CaseRunner.Result result : results)
                testCase(
                        xml,
                        result.goldenCase().file().path(),
                        result.goldenCase().name(),
                        result.failures());
            for (Fault fault : archiveFaults) testCase(xml, fault.file(), fault.cause(), List.of(fault.toString()));
            for (Nudge nudge : unnoticed) {
                String move = nudge.figure().title() + " " + nudge.figure().text() + " -> " + nudge.text();
                testCase(
                        xml,
                        nudge.figure().file(),
                        "coverage of line " + nudge.figure().line() + ": " + move,
                        List.of("No case notices " + move + ". Add a case that bills this figure."));
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        // XML 1.0 cannot hold control characters, even escaped.
        return text.toString().replaceAll("[\\p{Cntrl}&&[^\n\t]]", "?") + "\n";
    }

    private static void testCase(XMLStreamWriter xml, String file, String name, List<String> failures)
            throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", file);
        xml.writeAttribute("name", name);
        if (!failures.isEmpty()) {
            xml.writeStartElement("failure");
            xml.writeAttribute("message", failures.get(0).lines().findFirst().orElse(""));
            xml.writeCharacters(String.join("\n", failures));
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }
}
