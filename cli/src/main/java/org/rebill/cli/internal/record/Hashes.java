package org.rebill.cli.internal.record;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Compares the SHA-256 of each file. The user's files must be the same. A built-in tariff may be edited, since the
 * rest of the record shows whether that moved anything, but its hash must be there.
 */
final class Hashes implements Rule {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");
    private static final String BUILT_IN = "Built-in tariff files";

    private final Map<String, String> recorded;
    private final Map<String, String> today;
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> changedBuiltIn = new HashSet<>();
    private final Set<String> cited;
    private final BuiltInFiles builtIn;
    private final boolean required;

    /** {@code required} is false for a command whose first records had no hashes. */
    Hashes(Entry whole, BuiltInFiles builtIn, boolean required) {
        this.recorded = byName(whole.recorded());
        this.today = byName(whole.today());
        // Only a file with no hash needs them, and finding them reads every bill.
        this.cited = recorded.keySet().containsAll(today.keySet()) ? Set.of() : versionsCited(whole.recorded());
        this.builtIn = builtIn;
        this.required = required;
        names.addAll(today.keySet());
        names.addAll(recorded.keySet());
        for (String name : names) {
            if (builtIn.includes(name) && !Objects.equals(recorded.get(name), today.get(name)))
                changedBuiltIn.add(name);
        }
    }

    /** Whether any built-in file behind the result was edited, added or withdrawn. */
    boolean builtInChanged() {
        return !changedBuiltIn.isEmpty();
    }

    boolean builtInChanged(String name) {
        return changedBuiltIn.contains(name);
    }

    @Override
    public void compare(Entry entry) {
        for (String name : names) {
            Entry file = entry.within(name);
            String was = recorded.get(name);
            String is = today.get(name);
            if (was == null) compareUnrecorded(file, name);
            else if (was.equals(is)) {
                if (!HASH.matcher(was).matches()) file.remark("Not checked", "a stream has no hash");
            } else if (!HASH.matcher(was).matches()) file.fail("the record has no SHA-256 for this file");
            else if (builtIn.includes(name)) file.remark(BUILT_IN, is == null ? "no longer read" : "edited");
            else file.fail(is == null ? "this file is no longer read" : "this file has changed");
        }
    }

    private void compareUnrecorded(Entry file, String name) {
        if (!required) file.remark("New keys", "its hash");
        else if (!builtIn.includes(name)) file.fail("this file is read, but the record has no hash of it");
        // A version can be added under a utility that the record used, but the utility was there.
        else if (builtIn.isLaterAddition(name) && !cited.contains(name) && !name.endsWith("/utility.yaml"))
            file.remark(BUILT_IN, "added");
        else file.fail("its hash is missing from the record");
    }

    private static Map<String, String> byName(JsonValue record) {
        Map<String, String> hashes = new LinkedHashMap<>();
        // A record made on Windows may be verified elsewhere.
        record.get("sha256").members().forEach((name, hash) -> hashes.put(name.replace('\\', '/'), hash.text()));
        return hashes;
    }

    /** The files of versions that the record itself names, which it therefore cannot predate. */
    private static Set<String> versionsCited(JsonValue record) {
        Set<String> files = new HashSet<>();
        for (JsonValue bill : record.get("bills").items()) addVersions(bill, "version", files);
        addVersions(record, "versions", files);
        addVersions(record, "all_versions", files);
        return files;
    }

    private static void addVersions(JsonValue object, String key, Set<String> files) {
        for (String version : BuiltInFiles.versions(object.text(key)))
            files.add(BuiltInFiles.name(object.text("tariff"), version));
    }
}
