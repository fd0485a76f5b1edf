package org.rebill.cli.portfolios;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Writes an invented utility as an archive. */
final class TariffFiles {
    static final String UTILITY = "invented";

    private TariffFiles() {}

    static void write(Utility utility, Path archive) throws IOException {
        Path folder = archive.resolve(UTILITY);
        write(folder.resolve("utility.yaml"), "name: Invented Electric\nzone: UTC\n");
        for (Schedule schedule : utility.schedules())
            for (Schedule.Sheet sheet : schedule.sheets()) {
                write(
                        folder.resolve(schedule.name() + "/" + sheet.effective() + ".yaml"),
                        version(utility, schedule, sheet));
                if (sheet.has("rider")) write(folder.resolve("riders/efficiency/1990-01-01.yaml"), rider(sheet));
            }
    }

    private static void write(Path file, String yaml) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, "format: 1\n" + yaml);
    }

    private static String rider(Schedule.Sheet sheet) {
        return "title: Efficiency rider\neffective: 1990-01-01\noriginal: yes\ncharges:\n"
                + "  - {id: efficiency, label: Efficiency charge, per: kwh, price: " + sheet.get("rider") + "}\n";
    }

    private static String version(Utility utility, Schedule schedule, Schedule.Sheet sheet) {
        List<String> lines =
                new ArrayList<>(List.of("title: Schedule " + schedule.name(), "effective: " + sheet.effective()));
        List<String> inputs = new ArrayList<>();
        if (sheet.has("power_factor")) inputs.add("power_factor: {type: power-factor, label: Power factor}");
        if (sheet.has("per_kva"))
            inputs.add("contract_kva: {type: number, label: Contract capacity, unit: kVA, min: 0}");
        if (sheet.has("discount")) inputs.add("primary: {type: yes-no, label: Service at primary voltage}");
        if (sheet.has("tax")) inputs.add("exempt: {type: yes-no, label: Exempt from tax}");
        if (sheet.has("fuel_base"))
            inputs.add("fuel_cost: {type: number, label: Fuel cost, unit: mills per kWh, required: yes, months_back: "
                    + utility.fuelLag() + "}");
        if (!inputs.isEmpty()) lines.add("inputs:");
        inputs.forEach(input -> lines.add("  " + input));
        if (schedule.shape() == Schedule.Shape.TIME_OF_USE) lines.add("""
                    time_of_use:
                      clock: local
                      periods:
                        - {id: peak, label: Peak, windows: [{days: [mon, tue, wed, thu, fri], from: "07:00", to: "21:00"}]}
                        - {id: off_peak, label: Off-peak}""");
        if (sheet.has("demand")) lines.add("billing_demand:\n  window: 15m");
        if (sheet.has("power_factor"))
            lines.add("  power_factor: {input: power_factor, below: " + sheet.get("power_factor") + "%}");
        lines.add("charges:");
        charges(schedule.shape(), sheet).forEach(charge -> lines.add("  - {" + charge + "}"));
        lines.add("fees:\n  - {id: connect, label: Connection fee, amount: " + sheet.get("fee") + "}");
        lines.add("gross: {percent: " + sheet.get("gross") + "%, after_days: 15}\n");
        return String.join("\n", lines);
    }

    private static List<String> charges(Schedule.Shape shape, Schedule.Sheet sheet) {
        List<String> charges = new ArrayList<>();
        charges.add("id: customer, label: Customer charge, amount: " + sheet.get("customer"));
        if (sheet.has("demand"))
            charges.add("id: demand, label: Demand charge, per: billing_kw, price: " + sheet.get("demand"));
        charges.add("id: energy, " + energy(shape, sheet));
        if (sheet.has("discount"))
            charges.add("id: discount, label: Primary discount, when: primary, discount: " + sheet.get("discount")
                    + "%, of: " + (sheet.has("demand") ? "[demand, energy]" : "[energy]"));
        List<String> floors = new ArrayList<>();
        if (sheet.has("minimum")) floors.add(sheet.get("minimum").toPlainString());
        if (sheet.has("per_kva")) floors.add("{product: [contract_kva, " + sheet.get("per_kva") + "]}");
        if (!floors.isEmpty())
            charges.add("id: minimum, label: Minimum charge, of: all, minimum: "
                    + (floors.size() == 1 ? floors.get(0) : "{greatest: " + floors + "}"));
        if (sheet.has("fuel_base"))
            charges.add("id: fuel, label: Fuel adjustment, per: kwh, price_unit: mills, price: "
                    + (sheet.get("fuel_base").signum() == 0
                            ? "fuel_cost"
                            : "{difference: [fuel_cost, " + sheet.get("fuel_base") + "]}"));
        if (sheet.has("rider")) charges.add("rider: efficiency");
        if (sheet.has("tax"))
            charges.add(
                    "id: utility-tax, label: Utility tax, unless: exempt, of: all, percent: " + sheet.get("tax") + "%");
        return charges;
    }

    private static String energy(Schedule.Shape shape, Schedule.Sheet sheet) {
        if (shape == Schedule.Shape.TIME_OF_USE)
            return "label: PERIOD energy, for_each: period, per: kwh_PERIOD, price: {by: period, table: {peak: "
                    + sheet.get("price_peak") + ", off_peak: " + sheet.get("price_off_peak") + "}}";
        if (!sheet.has("size1")) return "label: Energy charge, per: kwh, price: " + sheet.get("price1");
        String times = shape == Schedule.Shape.HOURS_USE ? "times: billing_kw, " : "";
        List<String> blocks = new ArrayList<>();
        for (int block = 1; sheet.has("price" + block); block++) {
            String size = sheet.has("size" + block) ? "size: " + sheet.get("size" + block) + ", " + times : "";
            blocks.add("{" + size + "price: " + sheet.get("price" + block) + "}");
        }
        return "label: Energy charge, per: kwh, blocks: " + blocks;
    }
}
