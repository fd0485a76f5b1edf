package org.rebill.cli.internal.web;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * One control of a form, and the option that it stands for.
 *
 * @param option all that comes before the value's equals sign, as {@code --zone} or {@code --set=kwh}
 */
public record Field(String option, String label, Kind kind, String unit, String hint, List<Choice> choices) {
    public enum Kind {
        TEXT,
        /** One number, which may be typed as a bill prints it. */
        NUMBER,
        DATE,
        CHECK,
        CHOICE,
        /** Text, for which the page suggests the archive's ids. */
        TARIFF
    }

    public record Choice(String value, String label) {}

    /** Fields under one heading. A folded group is shown open once it holds a value. */
    public record Group(String title, boolean folded, List<Field> fields) {}

    static Field of(Kind kind, String option, String label, String hint) {
        return new Field(option, label, kind, "", hint, List.of());
    }

    static Field amount(String option, String label, String unit, String hint) {
        return new Field(option, label, Kind.NUMBER, unit, hint, List.of());
    }

    /** {@code unchosen} labels the choice that leaves the option out. Each of the others is {@code value:label}. */
    static Field choice(String option, String label, String unchosen, String... choices) {
        List<Choice> all = new ArrayList<>(List.of(new Choice("", unchosen)));
        for (String choice : choices) all.add(new Choice(choice.split(":", 2)[0], choice.split(":", 2)[1]));
        return new Field(option, label, Kind.CHOICE, "", "", all);
    }

    public String name() {
        return option.substring(2).replace('=', '.');
    }

    public String id() {
        return "field-" + name();
    }

    /** The value is joined to its option in one argument, so whatever is typed stays a value. */
    Stream<String> arguments(String value) {
        if (value.isBlank()) return Stream.of();
        return Stream.of(kind == Kind.CHECK ? option : option + "=" + plain(value));
    }

    /** A lone comma may be a decimal mark, so it is dropped only from energy, where 1,234 is hardly 1.234. */
    private String plain(String value) {
        boolean grouped = kind == Kind.NUMBER && value.matches("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
        boolean doubtful = value.matches("-?\\d+,\\d+") && !unit.equalsIgnoreCase("kWh");
        return grouped && !doubtful ? value.replace(",", "") : value;
    }

    static List<Field> in(List<Group> groups) {
        return groups.stream().flatMap(group -> group.fields.stream()).toList();
    }
}
