package org.rebill.cli.internal.web;

import java.util.List;

/**
 * A problem as a page shows it.
 *
 * @param place the file and line; empty if it came from no file
 */
public record Message(String place, List<Piece> cause, List<Piece> remedy) {
    /** A run of text. It is a link unless {@code address} is empty. */
    public record Piece(String text, String address) {
        Piece capitalized() {
            return new Piece(Character.toUpperCase(text.charAt(0)) + text.substring(1), address);
        }
    }

    /** A page that has nothing else to show. */
    public record Titled(String title, List<Message> messages) {}

    static Message of(String cause, String remedy) {
        return new Message("", List.of(new Piece(cause, "")), List.of(new Piece(remedy, "")));
    }
}
