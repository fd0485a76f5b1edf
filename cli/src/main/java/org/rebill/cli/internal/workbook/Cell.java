package org.rebill.cli.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * What one cell holds.
 *
 * @param formula empty for a plain value
 * @param value text, or a number in plain digits; for a formula, its result
 */
record Cell(boolean isText, String formula, String value, Style style) {
    static final Cell EMPTY = new Cell(true, "", "", Style.TEXT);

    void writeTo(DataOutputStream out) throws IOException {
        out.writeBoolean(isText);
        out.writeUTF(formula);
        byte[] bytes = value.getBytes(UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
        out.writeUTF(style.format());
        out.writeUTF(style.look().name());
    }

    static Cell readFrom(DataInputStream in) throws IOException {
        return new Cell(
                in.readBoolean(),
                in.readUTF(),
                new String(in.readNBytes(in.readInt()), UTF_8),
                new Style(in.readUTF(), Style.Look.valueOf(in.readUTF())));
    }
}
