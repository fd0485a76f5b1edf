package org.rebill.archive.internal.read;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.yaml.DataFile;
import org.rebill.archive.internal.yaml.Node;

/**
 * One version of a schedule or a rider, as its files state it.
 *
 * @param root whole, even if its own file states only what changed
 * @param files its own, then those that it amends
 */
public record Filing(
        String id,
        Node root,
        List<DataFile> files,
        @Nullable Amends amends) {
    /** {@code change} is what its own file states. */
    public record Amends(Filing base, Filing change) {}

    public Filing(String id, Node root, List<DataFile> files) {
        this(id, root, files, null);
    }

    public DataFile file() {
        return files.get(0);
    }

    /** {@link LocalDate#MIN} if it is not known. */
    public LocalDate effective() {
        Node date = scalar(root.get("effective"));
        return date.text().equals("unknown") ? LocalDate.MIN : date.date();
    }

    /** The day from which it was known. */
    public LocalDate issued() {
        return root.has("issued") ? scalar(root.get("issued")).date() : effective();
    }

    /** The id of the version whose days this one takes over; empty if there is none. */
    public String replaces() {
        return root.text("replaces", "");
    }

    public Optional<LocalDate> until() {
        return Optional.ofNullable(root.optional("until", date -> scalar(date).date()));
    }

    public Optional<LocalDate> knownThrough() {
        return Optional.ofNullable(
                root.optional("known_through", date -> scalar(date).date()));
    }

    public boolean goesByBillDate() {
        return root.has("applies_to")
                && root.get("applies_to")
                        .oneOf(List.of("service-rendered", "bills-rendered"))
                        .equals("bills-rendered");
    }

    /** A figure's scalar, whether or not it is written with a citation. */
    static Node scalar(Node figure) {
        return figure.isMapping() ? figure.get("value") : figure;
    }
}
