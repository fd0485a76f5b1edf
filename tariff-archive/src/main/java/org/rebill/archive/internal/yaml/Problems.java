package org.rebill.archive.internal.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rebill.engine.RefusalException;
import org.rebill.engine.internal.base.Fault;
import org.rebill.engine.internal.base.Spelling;

/** Gathers a file's problems, so that one does not hide the next. */
public final class Problems {
    private final Set<Fault> found = new LinkedHashSet<>();

    public void add(RefusalException refusal) {
        found.addAll(Fault.all(refusal));
    }

    /** The work's result, or the stand-in if it was refused. */
    public <T> T attempt(Supplier<T> work, T standIn) {
        try {
            return work.get();
        } catch (RefusalException refusal) {
            add(refusal);
            return standIn;
        }
    }

    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (RefusalException refusal) {
            add(refusal);
        }
    }

    /** The results for those nodes that are sound. */
    public <T> List<T> each(Collection<Node> nodes, Function<Node, T> read) {
        List<T> results = new ArrayList<>();
        for (Node node : nodes) attempt(() -> results.add(read.apply(node)));
        return List.copyOf(results);
    }

    /** Reports every key that is not among the space-separated ones. */
    public void allowOnly(Node node, String keys) {
        allowOnly(node, List.of(keys.split(" ", -1)));
    }

    public void allowOnly(Node node, List<String> allowed) {
        for (Node child : node.entries()) {
            if (!allowed.contains(child.key))
                add(child.fault("The key " + child.key + " is not known here", Spelling.suggest(child.key, allowed)));
        }
    }

    public void throwIfAny() {
        if (!found.isEmpty()) throw new RefusalException(all());
    }

    public List<Fault> all() {
        return found.stream()
                .sorted(Comparator.comparing(Fault::file).thenComparingLong(Fault::line))
                .toList();
    }
}
