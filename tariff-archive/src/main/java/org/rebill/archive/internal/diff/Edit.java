package org.rebill.archive.internal.diff;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.read.FiledFigure;

/**
 * One key that differs. A side that lacks it has empty text.
 *
 * @param figure the newer side's, if it is one
 * @param firstDay no earlier day's bill can change; null for wording, which changes none
 * @param isOwn whether it stands in the version's own file, rather than in one that it amends
 */
public record Edit(
        String key,
        String what,
        String before,
        String after,
        String citation,
        @Nullable FiledFigure figure,
        @Nullable LocalDate firstDay,
        boolean isOwn) {}
