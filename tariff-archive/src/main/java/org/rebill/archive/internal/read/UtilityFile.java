package org.rebill.archive.internal.read;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Problems;
import org.rebill.archive.internal.yaml.Yaml;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.Utility;

/** A utility's own file: its description, and the readings and rules that its versions share. */
public record UtilityFile(Utility utility, Node root, DataFile source) {
    /** {@code replaced} is an earlier folder's file for the same utility, whose versions still cite its sources. */
    public static UtilityFile read(String id, DataFile file, @Nullable UtilityFile replaced) {
        Problems problems = new Problems();
        Node root = Yaml.parse(file, problems);
        root.requireFormat();
        problems.allowOnly(
                root,
                "format name zone known_through sources readings rounding rate_change splitting currency round_total");
        Map<String, Utility.Source> sources = Sources.of(root, problems);
        if (replaced != null) replaced.utility.sources().forEach(sources::putIfAbsent);
        String name = problems.attempt(() -> root.get("name").text(), id);
        ZoneId zone = problems.attempt(() -> root.get("zone").zone(), ZoneOffset.UTC);
        Optional<LocalDate> known = problems.attempt(
                () -> Optional.ofNullable(root.optional("known_through", Node::date)), Optional.empty());
        Currency currency = new CurrencyReader(problems).currency(root);
        problems.throwIfAny();
        return new UtilityFile(
                new Utility(id, name, zone, known.orElse(null), Collections.unmodifiableMap(sources), currency),
                root,
                file);
    }

    /** The utility, with any sources that one version describes for itself. */
    Utility with(Node version, Problems problems) {
        if (!version.has("sources")) return utility;
        Map<String, Utility.Source> all = new LinkedHashMap<>(utility.sources());
        all.putAll(Sources.of(version, problems));
        return new Utility(
                utility.id(),
                utility.name(),
                utility.zone(),
                utility.knownThrough(),
                Collections.unmodifiableMap(all),
                utility.currency());
    }
}
