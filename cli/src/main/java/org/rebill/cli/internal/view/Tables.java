package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.archive.internal.check.Transcripts;
import org.rebill.cli.internal.text.TextWriter;
import org.rebill.engine.internal.tariff.Schedule;

/** Named tables under a few facts. CSV holds the first table. */
public final class Tables implements View {
    public final Map<String, String> facts = new LinkedHashMap<>();

    /** Text is for people, and need not follow the tables that programs read. */
    BiConsumer<TextWriter, Transcripts> layout = (out, transcripts) -> writePlainly(out);

    public final Map<String, Grid> tables = new LinkedHashMap<>();
    public final String title;
    private final List<Schedule> schedules;

    Tables(String title, List<Schedule> schedules) {
        this.title = title;
        this.schedules = schedules;
    }

    Tables add(String name, String columns, Stream<List<String>> rows) {
        tables.put(name, new Grid(List.of(columns.split(" ", -1)), rows.toList()));
        return this;
    }

    <T> void add(String name, String columns, List<T> items, Function<T, List<String>> row) {
        tables.put(name, Grid.of(List.of(columns.split(" ", -1)), items, row));
    }

    Grid grid(String name) {
        return requireNonNull(tables.get(name));
    }

    Map<String, String> labelledFacts() {
        Map<String, String> labelled = new LinkedHashMap<>();
        facts.forEach((name, value) -> labelled.put(Wording.label(name.replace('_', ' ')), value));
        return labelled;
    }

    @Override
    public void text(TextWriter out, Transcripts transcripts) {
        layout.accept(out, transcripts);
    }

    private void writePlainly(TextWriter out) {
        out.heading(title);
        out.facts(2, labelledFacts());
        tables.forEach((name, grid) -> grid.table().write(Wording.label(name.replace('_', ' ')), out));
    }

    @Override
    public void csv(Writer out) throws IOException {
        tables.values().iterator().next().csv(out);
    }

    @Override
    public void json(Supplier<Provenance> provenance, Writer out) throws IOException {
        Json.document(provenance.get(), members(), out);
    }

    Json members() {
        Json json = new Json();
        facts.forEach(json::with);
        tables.forEach((name, grid) -> json.with(name, grid.json()));
        return json;
    }

    @Override
    public Stream<Schedule> schedules() {
        return schedules.stream();
    }
}
