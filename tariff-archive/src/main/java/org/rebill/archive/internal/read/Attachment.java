package org.rebill.archive.internal.read;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rebill.archive.internal.yaml.Node;
import org.rebill.archive.internal.yaml.Trees;

/** A rider as one schedule attaches it: its charges, and the names and notes that come with them. */
final class Attachment {
    private final Rider rider;
    private final Node attached;
    private final Node schedule;
    private final Map<String, Node> sections;
    private final List<Node> when = new ArrayList<>();
    private final List<Node> versions;
    private final RiderCharges dated;

    /** Adds to {@code sections}, which are those of the schedule's version. */
    Attachment(Rider rider, Node attached, String scheduleName, Node schedule, Map<String, Node> sections) {
        this.rider = rider;
        this.attached = attached;
        this.schedule = schedule;
        this.sections = sections;
        dated = new RiderCharges(rider);
        versions = rider.standing().stream()
                .map(version -> Lookups.settled(version.root(), "schedule", scheduleName, List.of()))
                .toList();
        if (attached.flag("optional")) when.add(option());
        if (attached.has("when")) when.add(attached.get("when"));
        if (attached.has("unless")) when.add(Trees.mapping(attached, "not", attached.get("unless")));
        for (Filing version : rider.held()) {
            for (String section : List.of("sources", "inputs", "prices", "events", "seasons", "conditions"))
                version.root().entries(section).forEach(entry -> declare(section, entry.key(), entry));
        }
        quantities();
        for (int i = 0; i < versions.size(); i++) remarks(i);
        limitsOfKnowledge();
    }

    private Node option() {
        String input = rider.name().replaceAll("\\W", "_");
        if (!Trees.entriesOf(sections.get("inputs")).containsKey(input))
            declare(
                    "inputs",
                    input,
                    Trees.mapping(
                            attached,
                            Map.of(
                                    "type",
                                    attached.withText("yes-no"),
                                    "label",
                                    attached.withText("Takes " + rider.title()))));
        return attached.withText(input);
    }

    /** Several files may declare one name, if they mean the same by it. */
    private void declare(String section, String name, Node definition) {
        Map<String, Node> entries = Trees.entriesOf(sections.get(section));
        Node other = entries.putIfAbsent(name, definition);
        if (other == null) sections.put(section, Trees.mapping(sections.getOrDefault(section, attached), entries));
        else if (!(section.equals("inputs")
                ? Trees.agree(unlabelled(other), unlabelled(definition))
                : Trees.agree(other, definition)))
            throw definition.fault(
                    "The name " + name + " means something else in "
                            + other.place().file() + ", line " + other.line(),
                    "Give this one a name of its own, and use that in this file's clauses; a name keeps one meaning in a schedule and all its riders' versions");
    }

    private static Node unlabelled(Node input) {
        Map<String, Node> entries = Trees.entriesOf(input);
        entries.remove("label");
        return Trees.mapping(input, entries);
    }

    private void quantities() {
        Map<String, List<RiderCharges.Edition>> byName = new LinkedHashMap<>();
        for (int i = 0; i < versions.size(); i++) {
            for (Node quantity : versions.get(i).entries("quantities"))
                byName.computeIfAbsent(quantity.key(), unused -> new ArrayList<>())
                        .add(new RiderCharges.Edition(i, quantity));
        }
        byName.forEach((name, editions) -> declare("quantities", name, dated.joined(editions)));
    }

    private void remarks(int index) {
        Node version = versions.get(index);
        Node days = rider.during(index, index);
        for (String section : List.of("eligibility", "notes", "refusals"))
            version.items(section).forEach(remark -> add(section, remark, days));
        if (version.flag("interim"))
            note(
                    "interim",
                    version,
                    days,
                    rider.title() + " is billed at the interim rates of version "
                            + rider.standing().get(index).id() + ", which a later order may replace.");
    }

    private void limitsOfKnowledge() {
        if (versions.isEmpty()) return;
        Node first = versions.get(0);
        LocalDate begins = rider.standing().get(0).effective();
        if (!first.flag("original") && begins.isAfter(LocalDate.MIN))
            note(
                    "rider-start-unknown",
                    first,
                    Trees.mapping(first, "not", rider.begun(0)),
                    rider.title() + " is not billed before " + begins
                            + ", where its earliest version held begins; earlier sheets may have applied.");
        Node last = versions.get(versions.size() - 1);
        Node known = last.find("known_through");
        if (known != null && !last.has("until"))
            note(
                    "beyond-archive",
                    last,
                    Trees.mapping(last, "not", Trees.mapping(last, "until", known)),
                    rider.title() + " is known to hold through "
                            + Filing.scalar(known).date() + "; newer sheets may exist.");
    }

    private void note(String code, Node version, Node days, String text) {
        add(
                "notes",
                Trees.mapping(version, Map.of("id", version.withText(code), "text", version.withText(text))),
                days);
    }

    private void add(String section, Node remark, Node days) {
        List<Node> tests = new ArrayList<>(List.of(days));
        tests.addAll(when);
        if (remark.has("when")) tests.add(remark.get("when"));
        Map<String, Node> entries = Trees.entriesOf(remark);
        entries.put("when", Trees.list(remark, tests));
        Node others = sections.get(section);
        List<Node> remarks = new ArrayList<>(others == null ? List.of() : others.items());
        remarks.add(Trees.mapping(remark, entries));
        sections.put(section, Trees.list(requireNonNullElse(others, attached), remarks));
    }

    /** In the order of the rider's files. The rider's name, and each id that it has ever had, become groups. */
    List<Node> charges(ChargeGroups groups, List<Node> above) {
        groups.addRider(rider.name(), List.of());
        for (Filing version : rider.held())
            version.root()
                    .items("charges")
                    .forEach(charge -> groups.add(charge.get("id").text(), List.of()));
        List<String> order = new ArrayList<>();
        List<List<String>> orders = new ArrayList<>();
        Map<String, List<RiderCharges.Edition>> byId = new HashMap<>();
        for (int i = 0; i < versions.size(); i++) {
            int place = 0;
            List<String> own = new ArrayList<>();
            orders.add(own);
            for (Node stated : versions.get(i).items("charges")) {
                for (Node charge : ForEachPeriod.of(stated, schedule)) {
                    String id = charge.get("id").text();
                    groups.add(stated.get("id").text(), List.of(id));
                    if (!order.contains(id)) order.add(place, id);
                    place = Math.max(place, order.indexOf(id) + 1);
                    own.add(id);
                    byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(new RiderCharges.Edition(i, charge));
                }
            }
        }
        List<Node> charges = new ArrayList<>();
        for (String id : order) {
            List<Node> own = dated.of(
                    requireNonNull(byId.get(id)).stream()
                            .map(edition -> inItsOwnPlace(edition, above, orders.get(edition.version()), order))
                            .toList(),
                    when);
            groups.add(id, own.stream().map(charge -> charge.get("id").text()).toList());
            groups.addRider(rider.name(), List.of(id));
            charges.addAll(own);
        }
        return charges;
    }

    /** A version that moves its charges about has its own meaning of `all`, which is then written out. */
    private static RiderCharges.Edition inItsOwnPlace(
            RiderCharges.Edition edition, List<Node> above, List<String> own, List<String> order) {
        Node charge = edition.clause();
        Node of = charge.find("of");
        String id = charge.get("id").text();
        List<String> before = own.subList(0, own.indexOf(id));
        if (of == null
                || !of.textOr("").equals("all")
                || Set.copyOf(before)
                        .equals(order.subList(0, order.indexOf(id)).stream()
                                .filter(own::contains)
                                .collect(Collectors.toSet()))) return edition;
        Map<String, Node> entries = Trees.entriesOf(charge);
        entries.put(
                "of",
                Trees.list(
                        of,
                        Stream.concat(
                                        above.stream()
                                                .map(other -> other.get("id").text()),
                                        before.stream())
                                .map(of::withText)
                                .toList()));
        return new RiderCharges.Edition(edition.version(), Trees.mapping(charge, entries));
    }
}
