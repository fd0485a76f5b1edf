package org.rebill.cli.internal.web;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.rebill.engine.internal.base.Reason;
import org.rebill.engine.internal.tariff.AccountInputs;
import org.rebill.engine.internal.tariff.Fee;
import org.rebill.engine.internal.tariff.Input;
import org.rebill.engine.internal.tariff.InputNames;
import org.rebill.engine.internal.tariff.Measure;
import org.rebill.engine.internal.tariff.Reading;
import org.rebill.engine.internal.tariff.Schedule;
import org.rebill.engine.internal.tariff.Version;

/** The fields of a schedule's bill. They are those of every version, since the dates are not yet known. */
final class BillForm {
    static final String ACCOUNT = "About the account";
    static final String OPENING = "Earlier bills and balances";
    static final String INTERPRETATIONS = "Interpretations";
    private static final String SET = "--set=";
    private static final String FEE = "--fee=";

    private BillForm() {}

    static List<Field.Group> of(Schedule schedule) {
        List<Field> period = new ArrayList<>(List.of(
                Field.of(Field.Kind.DATE, "--from", "First day of service", ""),
                Field.of(Field.Kind.DATE, "--to", "Last day of service", "")));
        List<Field> usage = new ArrayList<>(List.of(measure(Measure.KWH)));
        List<Field> inputs = new ArrayList<>();
        List<Field> fees = new ArrayList<>();
        List<Field> readings = new ArrayList<>();
        List<Version> newestFirst = new ArrayList<>(schedule.versions());
        Collections.reverse(newestFirst);
        for (Version version : newestFirst) {
            if (version.readsBillDate())
                period.add(Field.of(Field.Kind.DATE, SET + InputNames.BILL_DATE, "Date of the bill", ""));
            if (version.demand() != null) usage.add(measure(Measure.KW));
            version.measures().values().forEach(measure -> usage.add(measure(measure)));
            version.inputs().values().forEach(input -> inputs.add(input(input)));
            version.fees().forEach(fee -> fees.add(fee(fee)));
            version.readings().values().forEach(reading -> readings.add(reading(reading)));
        }
        // A name that comes twice keeps its first place, and the newest version's words.
        Set<String> seen = new HashSet<>();
        return Stream.of(
                        new Field.Group("Period", false, period),
                        new Field.Group("Usage", false, usage),
                        new Field.Group(ACCOUNT, false, inputs),
                        new Field.Group(OPENING, true, opening(schedule.accountInputs())),
                        new Field.Group("One-off fees", true, fees),
                        new Field.Group(INTERPRETATIONS, true, readings),
                        new Field.Group(
                                "Inferred figures and other choices",
                                true,
                                List.of(
                                        AuditForm.ALLOW_INFERRED,
                                        AuditForm.AS_OF,
                                        Field.amount(
                                                SET + InputNames.KWH_BEFORE_CHANGE,
                                                "Energy used before a change of rates",
                                                "kWh",
                                                "If the meter was read on that day."),
                                        measure(Measure.KW))))
                .map(group -> new Field.Group(
                        group.title(),
                        group.folded(),
                        group.fields().stream()
                                .filter(field -> seen.add(field.option()))
                                .toList()))
                .filter(group -> !group.fields().isEmpty())
                .toList();
    }

    static List<String> arguments(Schedule schedule, List<Field> fields, Form form) {
        for (Field field : fields) {
            // The command takes fees as a list, in which a space would begin another.
            if (field.option().startsWith(FEE) && !form.get(field.name()).matches("\\S*"))
                throw Reason.BAD_INPUT.refusal(field.label() + " is not one number", "Write it without spaces");
        }
        return Stream.concat(Stream.of("bill", schedule.id()), form.arguments(fields).stream())
                .toList();
    }

    private static Field measure(Measure measure) {
        return Field.amount(SET + measure.name(), Titles.of(measure), measure.kind().unit, "");
    }

    private static Field input(Input input) {
        String option = SET + input.name();
        String label = Titles.of(input.label().isEmpty() ? input.name() : input.label());
        String required = input.required() ? "Required. " : "";
        return switch (input.type()) {
            case YES_NO -> yesOrNo(option, label);
            case CHOICE ->
                new Field(
                        option,
                        label,
                        Field.Kind.CHOICE,
                        "",
                        required,
                        choices("Not stated", input.options().stream()));
            case DATE -> Field.of(Field.Kind.DATE, option, label, required);
            case MONTH -> Field.of(Field.Kind.TEXT, option, label, required + "As YYYY-MM.");
            case LIST ->
                new Field(
                        option,
                        label,
                        Field.Kind.TEXT,
                        input.unit(),
                        required + "Numbers, separated by spaces.",
                        List.of());
            case POWER_FACTOR -> Field.of(Field.Kind.TEXT, option, label, required + "As 0.85 or 85%.");
            case PERCENT -> Field.amount(option, label, "%", required);
            case NUMBER -> Field.amount(option, label, input.unit(), required);
        };
    }

    private static Field yesOrNo(String option, String label) {
        return Field.choice(option, label, "Not stated", "yes:Yes", "no:No");
    }

    private static List<Field.Choice> choices(String unchosen, Stream<String> options) {
        return Stream.concat(
                        Stream.of(new Field.Choice("", unchosen)),
                        options.map(option -> new Field.Choice(option, Titles.of(option))))
                .toList();
    }

    private static Field fee(Fee fee) {
        return Field.amount(
                FEE + fee.id(),
                fee.label(),
                fee.atCost() ? "actual cost" : fee.perHour() != null ? "hours" : "times",
                "");
    }

    private static Field reading(Reading reading) {
        return new Field(
                SET + reading.name(),
                Titles.of(reading.name()),
                Field.Kind.CHOICE,
                "",
                reading.why(),
                choices(
                        Titles.of(reading.standard()) + " (default)",
                        reading.options().stream().filter(option -> !option.equals(reading.standard()))));
    }

    private static List<Field> opening(AccountInputs inputs) {
        List<Field> fields = new ArrayList<>();
        inputs.balances()
                .forEach((name, carry) ->
                        fields.add(Field.of(Field.Kind.TEXT, SET + name, carry.label() + ", brought forward", "")));
        inputs.recalled()
                .forEach((name, value) -> fields.add(Field.of(
                        Field.Kind.TEXT,
                        SET + name,
                        Titles.of(value) + " of earlier bills",
                        "Each as YYYY-MM=N, separated by spaces.")));
        if (inputs.hasFinalBill()) fields.add(yesOrNo(SET + AccountInputs.FINAL_BILL, "This bill closes the account"));
        return fields;
    }
}
