package org.rebill.engine.internal.base;

import java.util.List;
import org.rebill.engine.Problem;
import org.rebill.engine.RefusalException;

/** A problem, which takes its place in a file from whoever knows it. */
public record Fault(String code, String file, long line, String cause, String remedy) implements Problem {
    public static List<Fault> all(RefusalException refusal) {
        return refusal.problems().stream().map(Fault.class::cast).toList();
    }

    public static Fault first(RefusalException refusal) {
        return (Fault) refusal.problems().get(0);
    }

    /** This problem at the given place, unless it has one already. */
    public Fault at(String inFile, long atLine) {
        return file.isEmpty() ? new Fault(code, inFile, atLine, cause, remedy) : this;
    }

    public RefusalException refusal() {
        return new RefusalException(List.of(this));
    }

    @Override
    public String toString() {
        String place = file.isEmpty() ? "" : line > 0 ? file + ":" + line + ": " : file + ": ";
        return place + cause + ". " + remedy + ".";
    }
}
