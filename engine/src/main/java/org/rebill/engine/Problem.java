package org.rebill.engine;

/**
 * Why something could not be done.
 *
 * @param code a stable name for the kind of problem, such as {@code missing-input}
 * @param file empty if the input came from no file
 * @param line 0 if not known
 */
public record Problem(String code, String file, long line, String cause, String remedy) {
    /** This problem at the given place, unless it has one already. */
    public Problem at(String inFile, long atLine) {
        return file.isEmpty() ? new Problem(code, inFile, atLine, cause, remedy) : this;
    }

    @Override
    public String toString() {
        String place = file.isEmpty() ? "" : line > 0 ? file + ":" + line + ": " : file + ": ";
        return place + cause + ". " + remedy + ".";
    }
}
