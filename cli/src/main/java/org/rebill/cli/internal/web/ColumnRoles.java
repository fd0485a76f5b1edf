package org.rebill.cli.internal.web;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.meter.internal.layout.Role;

/** What a column can be read as, in words. The values are those that {@code --column} takes. */
public final class ColumnRoles {
    public record Group(String title, List<Field.Choice> choices) {}

    private static final List<Group> FIXED = List.of(
            group("Not used", Stream.of(Role.IGNORE, Role.NOTES)),
            group("Whose", between(Role.ACCOUNT, Role.TARIFF)),
            group("When", between(Role.FROM, Role.ZONE)),
            new Group(
                    "Usage",
                    Stream.concat(
                                    between(Role.KWH, Role.DAY_TOTAL).map(Role::spelled),
                                    Stream.of("average_kw", "wh", "mwh", "w", "mw"))
                            .map(ColumnRoles::choice)
                            .toList()),
            group("Meter readings", between(Role.READING, Role.DIALS)),
            group("Money", between(Role.BILLED, Role.PAYMENTS).filter(role -> role != Role.BILLED_LINE)),
            group("About the row", Stream.concat(between(Role.CHANNEL, Role.ESTIMATED), Stream.of(Role.VOID))));

    private ColumnRoles() {}

    /** With the inputs and charges of the schedules that the files use. */
    static List<Group> of(Collection<Schedule> schedules) {
        Map<String, String> inputs = new LinkedHashMap<>();
        Map<String, String> lines = new LinkedHashMap<>();
        for (Schedule schedule : schedules) {
            for (Field field : Field.in(BillForm.of(schedule))) {
                if (field.option().startsWith("--set="))
                    inputs.putIfAbsent(field.option().substring("--set=".length()), field.label());
            }
            schedule.latest()
                    .charges()
                    .forEach(charge -> lines.putIfAbsent("billed_" + charge.id(), "Billed: " + charge.label()));
        }
        FIXED.forEach(group -> group.choices.forEach(choice -> inputs.remove(choice.value())));
        return Stream.concat(
                        FIXED.stream(),
                        Stream.of(group("Inputs of the tariff", inputs), group("Single lines of the bill", lines)))
                .filter(group -> !group.choices.isEmpty())
                .toList();
    }

    public static boolean has(List<Group> groups, String role) {
        return groups.stream()
                .flatMap(group -> group.choices.stream())
                .anyMatch(choice -> choice.value().equals(role));
    }

    private static Stream<Role> between(Role first, Role last) {
        return EnumSet.range(first, last).stream();
    }

    private static Group group(String title, Stream<Role> roles) {
        return new Group(title, roles.map(role -> choice(role.spelled())).toList());
    }

    private static Group group(String title, Map<String, String> labels) {
        return new Group(
                title,
                labels.entrySet().stream()
                        .map(each -> new Field.Choice(each.getKey(), each.getValue()))
                        .toList());
    }

    private static Field.Choice choice(String role) {
        return new Field.Choice(role, label(role));
    }

    public static String label(String role) {
        return switch (role) {
            case "ignore" -> "Ignore";
            case "tariff" -> "Rate schedule";
            case "from" -> "From (first day or time)";
            case "to" -> "To (last day or time)";
            case "period" -> "Period (both dates)";
            case "kwh" -> "Energy used, kWh";
            case "wh" -> "Energy used, Wh";
            case "mwh" -> "Energy used, MWh";
            case "kwh_part" -> "Part of the energy used, kWh";
            case "kwh_exported" -> "Energy exported, kWh";
            case "kwh_exported_part" -> "Part of the energy exported, kWh";
            case "kwh_net" -> "Net energy, kWh";
            case "kvarh" -> "Reactive energy, kVARh";
            case "kw" -> "Demand, kW";
            case "w" -> "Demand, W";
            case "mw" -> "Demand, MW";
            case "kw_part" -> "Demand in one period, kW";
            case "reading" -> "Meter reading";
            case "billed" -> "Amount billed";
            case "estimated" -> "Estimated or actual";
            case "void" -> "Cancelled (void)";
            default -> Titles.of(role);
        };
    }
}
