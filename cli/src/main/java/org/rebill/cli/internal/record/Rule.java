package org.rebill.cli.internal.record;

/** Says what a difference in one entry amounts to. */
interface Rule {
    String TARIFF_EDIT = "Follows from a change to the built-in tariffs";

    Rule SAME_TEXT = entry -> {
        if (!entry.isSame()) entry.fail(entry.change());
    };

    Rule SAME_VALUE = entry -> {
        if (!Decimals.same(entry.recorded().text(), entry.today().text())) entry.fail(entry.change());
    };

    Rule WORDING = remarkedAs("Worded differently");

    void compare(Entry entry);

    static Rule remarkedAs(String topic) {
        return entry -> {
            if (!entry.isSame()) entry.remark(topic, entry.change());
        };
    }

    /** For what describes a tariff without being an amount. Only a change to a built-in tariff excuses a difference. */
    static Rule describingTariff(Hashes hashes) {
        return hashes.builtInChanged() ? remarkedAs(TARIFF_EDIT) : SAME_TEXT;
    }

    default Rule and(Rule next) {
        return entry -> {
            compare(entry);
            next.compare(entry);
        };
    }
}
