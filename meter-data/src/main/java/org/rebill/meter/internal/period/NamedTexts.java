package org.rebill.meter.internal.period;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row's inputs or amounts, in their order and unchangeable. It takes a fifth of the memory of a linked map. */
final class NamedTexts extends AbstractMap<String, String> {
    private final String[] names;
    private final String[] texts;
    private final int hash;

    /** Makes the maps of one run, which share their names and the texts that recur. One that recurs is shared whole. */
    static final class Pool {
        private final @Nullable String[] texts = new String[1 << 13];
        private final int[] textHashes = new int[texts.length];
        private final String[] @Nullable [] names = new String[1 << 6][];
        private final @Nullable NamedTexts[] maps = new NamedTexts[1 << 14];
        private final int[] hashes = new int[maps.length];

        Map<String, String> copyOf(Map<String, String> map) {
            if (map.isEmpty()) return Map.of();
            if (map instanceof NamedTexts) return map;
            String[] ownNames = new String[map.size()];
            String[] ownTexts = new String[map.size()];
            int count = 0;
            for (Map.Entry<String, String> entry : map.entrySet()) {
                ownNames[count] = entry.getKey();
                ownTexts[count++] = shared(entry.getValue());
            }
            NamedTexts own = new NamedTexts(shared(ownNames), ownTexts);
            int slot = ((own.hash * 0x9E3779B9) >>> 16) & (maps.length - 1);
            NamedTexts known = hashes[slot] == own.hash ? maps[slot] : null;
            if (known != null && known.names == own.names && Arrays.equals(known.texts, own.texts)) return known;
            hashes[slot] = own.hash;
            maps[slot] = own;
            return own;
        }

        private String shared(String text) {
            int slot = (text.hashCode() ^ (text.hashCode() >>> 13)) & (texts.length - 1);
            String known = textHashes[slot] == text.hashCode() ? texts[slot] : null;
            if (known != null && known.equals(text)) return known;
            textHashes[slot] = text.hashCode();
            texts[slot] = text;
            return text;
        }

        private String[] shared(String[] own) {
            int slot = Arrays.hashCode(own) & (names.length - 1);
            String[] known = names[slot];
            if (known != null && Arrays.equals(known, own)) return known;
            names[slot] = own;
            return own;
        }
    }

    private NamedTexts(String[] names, String[] texts) {
        this.names = names;
        this.texts = texts;
        int sum = 0;
        for (int i = 0; i < names.length; i++) sum += names[i].hashCode() ^ texts[i].hashCode();
        hash = sum;
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return super.equals(other);
    }

    @Override
    public int size() {
        return names.length;
    }

    @Override
    public @Nullable String get(@Nullable Object name) {
        for (int i = 0; i < names.length; i++) {
            if (names[i].equals(name)) return texts[i];
        }
        return null;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return get(name) != null;
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return names.length;
            }

            @Override
            public Iterator<Map.Entry<String, String>> iterator() {
                return new Iterator<>() {
                    private int taken;

                    @Override
                    public boolean hasNext() {
                        return taken < names.length;
                    }

                    @Override
                    public Map.Entry<String, String> next() {
                        return Map.entry(names[taken], texts[taken++]);
                    }
                };
            }
        };
    }
}
