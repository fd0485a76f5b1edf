package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rebill.engine.internal.tariff.Schedule;

/** Named tables under a few facts. CSV holds the first table. */
public final class Tables implements View {
    static final int LABEL_WIDTH = 15;

    public final Map<String, String> facts = new LinkedHashMap<>();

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

    @Override
    public void text(Writer out) throws IOException {
        List<String> lines = new ArrayList<>();
        facts.forEach((name, value) ->
                lines.addAll(Text.wrap(Text.left(name.replace('_', ' ') + ":", LABEL_WIDTH), value)));
        tables.forEach((name, grid) -> {
            if (grid.rows().isEmpty()) return;
            if (!lines.isEmpty()) lines.addAll(List.of("", name.replace('_', ' ') + ":"));
            lines.addAll(grid.lines());
        });
        Text.write(lines, out);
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
