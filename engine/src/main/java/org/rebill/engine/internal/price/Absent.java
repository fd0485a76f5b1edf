package org.rebill.engine.internal.price;

import java.util.List;
import java.util.function.Consumer;
import org.rebill.engine.Note;
import org.rebill.engine.internal.base.Lists;
import org.rebill.engine.internal.history.LookBacks;

/**
 * What a clause looked for and did not find.
 *
 * @param inputs optional inputs that have no note of their own
 * @param seasons the labels of values whose last season the run does not hold
 */
public record Absent(List<String> inputs, List<String> seasons) {
    public static final Absent NOTHING = new Absent(List.of(), List.of());

    public boolean isNothing() {
        return Lists.isEmpty(inputs) && Lists.isEmpty(seasons);
    }

    Absent and(Absent more) {
        if (more.isNothing()) return this;
        if (isNothing()) return more;
        return new Absent(Lists.union(inputs, more.inputs), Lists.union(seasons, more.seasons));
    }

    public void noteSeasons(Consumer<Note> notes) {
        for (int i = 0; i < seasons.size(); i++) notes.accept(LookBacks.seasonNotHeld(seasons.get(i)));
    }
}
