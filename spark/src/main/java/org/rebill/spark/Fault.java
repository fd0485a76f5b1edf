package org.rebill.spark;

import java.util.List;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;

/** A problem that the adapter finds, or one of the library's in its true place. */
record Fault(String code, String file, long line, String cause, String remedy) implements Problem {
    static RefusalException ofFile(String file, String cause, String remedy) {
        return new RefusalException(List.of(new Fault("bad-file", file, 0, cause, remedy)));
    }

    static RefusalException ofOption(String cause, String remedy) {
        return new RefusalException(List.of(new Fault("bad-input", "", 0, cause, remedy)));
    }

    @Override
    public String toString() {
        return (file.isEmpty() ? "" : line > 0 ? file + ":" + line + ": " : file + ": ") + cause + ". " + remedy + ".";
    }
}
