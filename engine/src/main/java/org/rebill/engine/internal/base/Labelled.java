package org.rebill.engine.internal.base;

import java.util.function.UnaryOperator;

/** Something that files and the engine know by its name, and people by its label. */
public interface Labelled {
    String name();

    String label();

    /** The same thing within a phrase, which is made only if it is shown. */
    default Labelled within(UnaryOperator<String> phrase) {
        Labelled inner = this;
        return new Labelled() {
            @Override
            public String name() {
                return phrase.apply(inner.name());
            }

            @Override
            public String label() {
                return phrase.apply(inner.label());
            }
        };
    }
}
