package org.rebill.engine;

/** Why something could not be done. Its {@code toString} is the whole message. */
public interface Problem {
    /** A stable name for the kind of problem, such as {@code missing-input}. */
    String code();

    /** Empty if the input came from no file. */
    String file();

    /** 0 if it is not known. */
    long line();

    String cause();

    String remedy();
}
