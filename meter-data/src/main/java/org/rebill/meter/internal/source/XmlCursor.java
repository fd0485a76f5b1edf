package org.rebill.meter.internal.source;

import java.io.IOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Streams a spreadsheet's XML within the limits. Names are matched without their namespace, since that is nearly all
 * that Strict workbooks change.
 */
final class XmlCursor implements AutoCloseable {
    private final Decoder.Limited input;
    private final XMLStreamReader xml;
    private int depth;

    XmlCursor(Decoder.Limited input) throws IOException {
        this.input = input;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            xml = factory.createXMLStreamReader(input);
        } catch (XMLStreamException e) {
            input.close();
            throw malformed(e);
        }
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element at any level inside the open one at that depth. Depth 0 is the document. */
    boolean nextWithin(int outer) throws IOException {
        while (depth >= outer && xml.getEventType() != XMLStreamConstants.END_DOCUMENT) {
            if (advance() == XMLStreamConstants.START_ELEMENT) return true;
        }
        return false;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if there is none. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) return xml.getAttributeValue(i);
        }
        return "";
    }

    int whole(String attribute, int ifAbsent) {
        String text = attribute(attribute).strip();
        return text.isEmpty() ? ifAbsent : Integer.parseInt(text);
    }

    boolean isSet(String attribute) {
        return attribute(attribute).matches("1|true");
    }

    /** All the text inside this element, which is left behind. */
    String text() throws IOException {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; depth >= outer; ) {
            int event = advance();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) text.append(xml.getText());
            if (text.length() > Limits.LINE) throw tooLong();
        }
        return text.toString();
    }

    private int advance() throws IOException {
        try {
            int event = xml.next();
            input.nextItem();
            if (event == XMLStreamConstants.DTD) throw new IOException("it has a DOCTYPE");
            if (event == XMLStreamConstants.END_ELEMENT) depth--;
            if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.XML_DEPTH)
                throw new IOException("elements are nested over " + Limits.XML_DEPTH + " deep");
            return event;
        } catch (XMLStreamException e) {
            throw input.isOverLimit() ? tooLong() : malformed(e);
        }
    }

    static IOException tooLong() {
        return new IOException("a tag or a text is over " + Limits.LINE + " characters long");
    }

    private static IOException malformed(XMLStreamException e) {
        return new IOException(String.valueOf(e.getMessage()).replaceAll("(?s).*Message: |\\.$", ""), e);
    }

    @Override
    public void close() throws IOException {
        input.close();
    }
}
