package org.rebill.engine.internal.audit;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tells the strands of all accounts as findings. One mistake in several accounts' bills of the same months is one finding. */
final class Stories {
    private static final int MOST_RIVALS = 3;

    private Stories() {}

    static List<Story> of(List<Strand> strands) {
        List<List<Strand>> alike = new ArrayList<>();
        Map<List<String>, List<Strand>> byUtility = new HashMap<>();
        for (Strand strand :
                strands.stream().sorted(Comparator.comparingLong(Strand::order)).toList()) {
            List<Strand> group = strand.mistake().mayBeShared()
                    ? byUtility.computeIfAbsent(
                            List.of(strand.utility(), strand.mistake().key()), unused -> new ArrayList<>(1))
                    : new ArrayList<>(1);
            if (group.isEmpty()) alike.add(group);
            group.add(strand);
        }
        return alike.stream()
                .flatMap(group -> joined(group).stream())
                .map(Stories::told)
                .toList();
    }

    private static List<List<Strand>> joined(List<Strand> strands) {
        List<List<Strand>> joined = new ArrayList<>();
        Map<YearMonth, List<Strand>> byMonth = new HashMap<>();
        for (Strand strand : strands.stream()
                .sorted(Comparator.comparing(each -> Collections.min(each.months())))
                .toList()) {
            List<Strand> others = strand.months().stream()
                    .flatMap(month -> Stream.ofNullable(byMonth.get(month)))
                    .findFirst()
                    .orElseGet(ArrayList::new);
            if (others.isEmpty()) joined.add(others);
            others.add(strand);
            for (YearMonth month : strand.months()) byMonth.putIfAbsent(month, others);
        }
        return joined;
    }

    private static Story told(List<Strand> strands) {
        Hypothesis mistake = strands.get(0).mistake();
        List<Strand.Part> parts = strands.stream()
                .flatMap(strand -> strand.parts().stream())
                .sorted(Comparator.comparing(part -> part.share().period().to()))
                .toList();
        String evidence = (parts.size() == 1
                        ? "It reproduces the bill to "
                        : parts.size() == 2
                                ? "It reproduces both bills to "
                                : "It reproduces all " + parts.size() + " bills to ")
                + parts.get(0).share().request().currency().unitName()
                + (parts.stream().anyMatch(Strand.Part::hasStatedLines) ? ", stated lines included." : ".")
                + (mistake.basis().isEmpty() ? "" : " " + mistake.basis());
        return new Story(
                0,
                mistake.cause(),
                mistake.text(),
                parts.stream().map(Strand.Part::share).toList(),
                evidence.intern(),
                strands.get(0).rivals().stream()
                        .filter(rival -> strands.stream()
                                .allMatch(strand -> strand.rivals().stream()
                                        .anyMatch(own -> own.key().equals(rival.key()))))
                        .limit(MOST_RIVALS)
                        .map(Hypothesis::text)
                        .toList(),
                parts.size() == 1 && !mistake.mayRecur()
                        ? Story.Course.STOPPED
                        : Collections.min(strands.stream().map(Strand::course).toList()),
                mistake.isArguable(),
                parts.stream().anyMatch(Strand.Part::inferred));
    }
}
