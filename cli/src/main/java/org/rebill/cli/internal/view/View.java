package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.Stream;
import org.rebill.engine.internal.tariff.Schedule;

/** One result, in each format. */
public interface View {
    void text(Writer out) throws IOException;

    void csv(Writer out) throws IOException;

    Page page();

    /** The schedules whose files the result rests on. */
    Stream<Schedule> schedules();

    /** The members of the top-level object. */
    Json json();
}
