package org.rebill.cli.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.cli.internal.text.Text;
import org.rebill.cli.internal.view.Presentation;
import org.rebill.cli.internal.view.Provenance;
import org.rebill.cli.internal.view.Wording;

/** What surrounds every report: its title, its styles, and how it was made. */
public record Frame(String title, String runningHead, Provenance provenance) {
    static Frame of(String title, Presentation presentation) {
        return new Frame(
                title,
                title + (presentation.date() == null ? "" : ", " + Wording.day(presentation.date())),
                presentation.provenance().get());
    }

    /** The running head is the user's text inside a stylesheet, so all but letters and digits is escaped. */
    public String styles() {
        return sheet("base.css") + sheet("report.css") + "@page { @bottom-left { content: \""
                + Text.plain(runningHead)
                        .codePoints()
                        .limit(110)
                        .mapToObj(letter -> letter < 128 && Character.isLetterOrDigit(letter)
                                ? Character.toString(letter)
                                : "\\" + Integer.toHexString(letter) + " ")
                        .collect(Collectors.joining())
                + "\" } }";
    }

    public String command() {
        return Stream.concat(Stream.of("rebill"), provenance.arguments().stream())
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    private static String sheet(String name) {
        try (InputStream in = requireNonNull(Frame.class.getResourceAsStream("/org/rebill/cli/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
