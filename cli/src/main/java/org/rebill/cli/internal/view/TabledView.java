package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.tariff.Schedule;

/** A result that is plain tables in every format but a page. */
interface TabledView extends View {
    Tables tables();

    @Override
    default void text(TextWriter out, Transcripts transcripts) {
        tables().text(out, transcripts);
    }

    @Override
    default void csv(Writer out) throws IOException {
        tables().csv(out);
    }

    @Override
    default void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        tables().json(provenance, out);
    }

    @Override
    default Stream<Schedule> schedules() {
        return tables().schedules();
    }
}
