package org.rebill.cli.internal.view;

import java.time.LocalDate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rebill.archive.internal.check.Transcripts;

/**
 * What a report shows besides its result.
 *
 * @param provenance worked out only if it is asked for, since that reads every input again
 * @param client for whom it was made; may be empty
 * @param date the one that the user gives it, since no result reads the clock
 */
public record Presentation(
        Supplier<Provenance> provenance,
        Transcripts transcripts,
        String client,
        @Nullable LocalDate date) {}
