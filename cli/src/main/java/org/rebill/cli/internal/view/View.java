package org.rebill.cli.internal.view;

import java.io.IOException;
import java.io.Writer;

/** One result, in each format. */
public interface View {
    void text(Writer out) throws IOException;

    void csv(Writer out) throws IOException;

    /** The members of the top-level object. */
    Json json();
}
