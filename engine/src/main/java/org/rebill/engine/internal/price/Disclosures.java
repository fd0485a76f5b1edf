package org.rebill.engine.internal.price;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Inference;
import org.rebill.engine.internal.base.Lists;

/** What one bill must own up to: its notes, and what it read that is inferred. */
public final class Disclosures implements Consumer<Note> {
    private final @Nullable Disclosures bill;
    private List<Note> notes = List.of();
    private List<Inference> used = List.of();
    private List<Inference> read = List.of();

    public Disclosures() {
        this(null);
    }

    private Disclosures(@Nullable Disclosures bill) {
        this.bill = bill;
    }

    /** For what is no part of the total. Its notes reach the bill, except that a short history is no news there. */
    public Disclosures aside() {
        return new Disclosures(this);
    }

    @Override
    public void accept(Note note) {
        if (bill != null) {
            bill.accept(note);
            return;
        }
        for (int i = 0; i < notes.size(); i++) {
            if (notes.get(i).code().equals(note.code()) && notes.get(i).text().equals(note.text())) return;
        }
        if (notes.isEmpty()) notes = new ArrayList<>(4);
        notes.add(note);
    }

    /** Null if nothing need be said of history. */
    @Nullable
    Consumer<Note> ofHistory() {
        return bill == null ? this : null;
    }

    public void note(String code, String text) {
        accept(new Note(code, text));
    }

    /** Records that the total rests on these. */
    public void restOn(List<Inference> inferences) {
        used = Lists.union(used, inferences);
    }

    /** Records inferred figures that were read, whether or not the total comes to rest on them. */
    public void read(List<Inference> inferences) {
        read = Lists.union(read, inferences);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    /** Each once, however it came to bear on the total. */
    public List<Inference> restingOn() {
        if (used.size() < 2) return used;
        Set<List<Object>> seen = new HashSet<>();
        return used.stream()
                .filter(one -> seen.add(List.of(one.what(), one.citation())))
                .toList();
    }

    /** The inferred figures that were read and added nothing, such as a threshold that was not reached. */
    public List<Inference> sparing() {
        return read.isEmpty()
                ? read
                : read.stream().filter(one -> !used.contains(one)).toList();
    }
}
