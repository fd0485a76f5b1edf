package org.rebill.engine;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be billed or loaded. It is the user's to correct, so it carries no stack trace. */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    public RefusalException(List<? extends Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")), null, false, false);
        this.problems = List.copyOf(problems);
    }

    /** Never empty. */
    public List<Problem> problems() {
        return problems;
    }
}
