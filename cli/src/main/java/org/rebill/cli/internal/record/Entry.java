package org.rebill.cli.internal.record;

/**
 * One thing as the record has it and as it is now.
 *
 * @param place where an auditor finds it, such as an account, a period and a line; empty at the top of a record
 */
record Entry(String place, String key, JsonValue recorded, JsonValue today, Differences differences) {
    private static final int LONGEST_SHOWN = 120;

    Entry member(String name) {
        return new Entry(place, name, recorded.get(name), today.get(name), differences);
    }

    Entry within(String part) {
        return new Entry(place.isEmpty() ? part : place + ", " + part, key, recorded, today, differences);
    }

    Entry of(JsonValue recordedRow, JsonValue todaysRow) {
        return new Entry(place, key, recordedRow, todaysRow, differences);
    }

    /** Applies the rule, unless a list or an object has given way to something else. */
    void compareBy(Rule rule) {
        if (recorded.kind() == today.kind()) rule.compare(this);
        else fail(key + " is not in the form that rebill writes");
    }

    boolean isSame() {
        return JsonFile.areSameBytes(recorded.items(), today.items()) || recorded.equals(today);
    }

    void fail(String what) {
        differences.fail(located(what));
    }

    void remark(String topic, String what) {
        differences.remark(topic, located(what));
    }

    /** The two values, in words. */
    String change() {
        if (recorded.kind() != JsonValue.Kind.SCALAR) return key + " differs";
        // Long texts are shown from near where they part, or they might look the same.
        String was = recorded.text();
        String is = today.text();
        int common = 0;
        while (common < Math.min(was.length(), is.length()) && was.charAt(common) == is.charAt(common)) common++;
        int start = common < LONGEST_SHOWN * 2 / 3 ? 0 : was.lastIndexOf(' ', common - 1) + 1;
        return key + " was " + shown(was, start) + " and is now " + shown(is, start);
    }

    private static String shown(String text, int start) {
        if (Decimals.isDecimal(text)) return text;
        int end = Math.min(text.length(), start + LONGEST_SHOWN);
        return "\"" + (start > 0 ? "..." : "") + text.substring(start, end) + (end < text.length() ? "..." : "") + "\"";
    }

    private String located(String what) {
        return place.isEmpty() ? what : place + ": " + what;
    }
}
