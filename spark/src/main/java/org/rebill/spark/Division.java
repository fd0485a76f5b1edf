package org.rebill.spark;

import java.util.List;
import org.rebill.fleet.FleetInput;

/** How a job's rows are divided. All its tables are divided alike, so that an account's rows meet. */
enum Division {
    BY_ACCOUNT,
    BY_METER,
    /** Some table names neither, so its rows may bear on any others. */
    NONE;

    static Division of(List<Table> tables) {
        if (tables.stream().anyMatch(table -> table.key() < 0)) return NONE;
        return tables.stream().anyMatch(Table::ofMeters) ? BY_METER : BY_ACCOUNT;
    }

    String keyOf(String name) {
        return this == NONE ? "" : FleetInput.partKey(name, this == BY_METER);
    }
}
