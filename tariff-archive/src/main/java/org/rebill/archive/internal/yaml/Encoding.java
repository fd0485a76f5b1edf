package org.rebill.archive.internal.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Settles the encoding of YAML and JSON. */
public final class Encoding {
    public static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private Encoding() {}

    /** Text that is not Unicode could be in any code page, so that guess goes to {@code notes}. */
    public static Charset of(byte[] bytes, String file, Consumer<String> notes) {
        return of(new ByteArrayInputStream(bytes), file, notes);
    }

    /** The same for a text that is too large to hold. It is read to its end. */
    public static Charset of(InputStream text, String file, Consumer<String> notes) {
        InputStream bytes = new BufferedInputStream(text);
        try (Reader strict = new InputStreamReader(bytes, UTF_8.newDecoder())) {
            bytes.mark(2);
            byte[] first = bytes.readNBytes(2);
            if (first.length > 1 && (first[0] & 0xfe) == 0xfe && (first[1] & 0xfe) == 0xfe)
                return StandardCharsets.UTF_16;
            bytes.reset();
            strict.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (IOException e) {
            notes.accept(guessed(file));
            return CODE_PAGE;
        }
    }

    public static String guessed(String file) {
        return file + ": it is not UTF-8, and is read as " + CODE_PAGE + ". If names look wrong, save it as UTF-8.";
    }
}
