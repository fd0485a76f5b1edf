package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.tariff.Schedule;

/** One result, in each format. */
public interface View {
    /** The transcripts are quoted under citations. */
    void text(TextWriter out, Transcripts transcripts);

    void csv(Writer out) throws IOException;

    /** The provenance is worked out only if it is asked for, since that reads every input again. */
    void json(Supplier<Provenance> provenance, Writer out) throws IOException;

    /** The schedules whose files the result rests on. */
    Stream<Schedule> schedules();
}
