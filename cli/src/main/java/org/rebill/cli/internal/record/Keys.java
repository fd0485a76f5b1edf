package org.rebill.cli.internal.record;

import java.util.LinkedHashMap;
import java.util.Map;

/** The keys that format 1 writes in one kind of object, each with its rule. Names are separated by spaces. */
final class Keys implements Rule {
    static final Keys NONE = new Keys(Map.of());

    private record Key(Rule rule, boolean isSubstance, boolean isAdded) {}

    private final Map<String, Key> keys;

    private Keys(Map<String, Key> keys) {
        this.keys = keys;
    }

    /** Substance that is compared as text, since account 007 is not account 7. */
    Keys text(String names) {
        return substance(names, SAME_TEXT);
    }

    Keys decimals(String names) {
        return substance(names, SAME_VALUE);
    }

    /** On both sides or on neither. */
    Keys substance(String names, Rule rule) {
        return with(names, new Key(rule, true, false));
    }

    /** Substance that release 1.0.0 did not write, so a record may lack it. */
    Keys added(String names, Rule rule) {
        return with(names, new Key(rule, true, true));
    }

    Keys wording(String names) {
        return wording(names, WORDING);
    }

    /** A later release may stop writing it, but a record that lacks it has been cut. */
    Keys wording(String names, Rule rule) {
        return with(names, new Key(rule, false, false));
    }

    private Keys with(String names, Key key) {
        Map<String, Key> more = new LinkedHashMap<>(keys);
        for (String name : names.split(" ", -1)) more.put(name, key);
        return new Keys(more);
    }

    @Override
    public void compare(Entry object) {
        for (String name : object.today().members().keySet()) {
            Key key = keys.get(name);
            if (object.recorded().has(name)) {
                if (key == null) Rule.remarkedAs("Other keys that differ").compare(object.member(name));
                else object.member(name).compareBy(key.rule());
            } else if (key == null || key.isAdded()) object.remark("New keys", name);
            else object.fail(name + " is missing from the record");
        }
        for (String name : object.recorded().members().keySet()) {
            if (object.today().has(name)) continue;
            Key key = keys.get(name);
            if (key != null && key.isSubstance()) object.fail(name + " is only in the record");
            else object.remark("Keys that this release does not write", name);
        }
    }
}
