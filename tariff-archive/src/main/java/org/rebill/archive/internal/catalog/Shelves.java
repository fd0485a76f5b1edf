package org.rebill.archive.internal.catalog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;

/** Which files there are. A utility's are listed when it is first asked for. */
final class Shelves {
    /** The most schedules of a user's own that are all read to learn a name. It takes about half a second. */
    private static final int FEW_SCHEDULES = 200;

    /** The built-in one first, though it may be empty. */
    private final List<Layer> layers;

    private final Map<String, Shelf> listed = new ConcurrentHashMap<>();

    Shelves(List<Layer> layers) {
        this.layers = layers;
    }

    static String utilityOf(String path) {
        int slash = path.indexOf('/');
        return (slash < 0 ? path : path.substring(0, slash)).toLowerCase(Locale.ROOT);
    }

    Shelves plus(Layer layer) {
        return new Shelves(Stream.concat(layers.stream(), Stream.of(layer)).toList());
    }

    Layer builtIn() {
        return layers.get(0);
    }

    /** In no order. Some may hold no tariff. */
    Set<String> utilities() {
        Set<String> names = new HashSet<>();
        layers.forEach(layer -> names.addAll(layer.utilities()));
        return names;
    }

    Shelf of(String utility) {
        return listed.computeIfAbsent(utility, unused -> Shelf.of(utility, layers));
    }

    Shelf holding(String id) {
        return of(utilityOf(id));
    }

    boolean hasSchedule(String id) {
        return holding(id).schedules().containsKey(id);
    }

    /** What may be the ids of a utility's schedules, from the names in its folder alone. */
    List<String> likelyIds(String utility) {
        List<String> ids = new ArrayList<>();
        for (Layer layer : layers) {
            for (String name : layer.namesIn(utility)) {
                if (!name.endsWith(".yaml")) ids.add(utility + "/" + name);
            }
        }
        return ids;
    }

    /** The last layer's, without listing the utility's schedules. */
    @Nullable
    DataFile description(String utility) {
        for (int i = layers.size() - 1; i >= 0; i--) {
            DataFile file = layers.get(i).description(utility);
            if (file != null) return file;
        }
        return null;
    }

    boolean isLarge() {
        int schedules = 0;
        for (Layer layer : layers.subList(1, layers.size())) {
            if (layer.utilities().size() > FEW_SCHEDULES) return true;
            for (String utility : layer.utilities())
                schedules += layer.namesIn(utility).size() - 1;
        }
        return schedules > FEW_SCHEDULES;
    }

    Stream<DataFile> listedFiles() {
        return listed.values().stream().flatMap(Shelf::files);
    }
}
