package org.rebill.engine;

import java.time.LocalDate;
import java.util.List;

/** A rate schedule, with all its dated versions. Only an archive makes one. */
public interface Tariff {
    /** As {@code utility/schedule}. */
    String id();

    String title();

    /** The names of the versions, oldest first. */
    List<String> versionIds();

    /**
     * The name of the version in force on a day.
     *
     * @throws RefusalException if the day is before the first version
     */
    String versionIdOn(LocalDate day);
}
