package org.rebill.cli.internal.view;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.base.Spelling;
import org.rebill.engine.internal.tariff.Currency;
import org.rebill.engine.internal.tariff.CustomerClass;
import org.rebill.engine.internal.tariff.Schedule;

/** One account's candidates in order, and what it would save by the first. */
public final class Ranking {
    /** The released columns come first. */
    static final String COLUMNS =
            "account rank tariff total above_lowest eligible inferred notes saving obstacles left_out title";

    static final String SAVING_COLUMNS = "account own own_total best best_total saving summary";

    private record Place(Offer offer, List<Offer.Obstacle> obstacles) {
        boolean isOfSize() {
            return obstacles.stream().noneMatch(obstacle -> obstacle.code().equals("size"));
        }

        boolean isOpen() {
            return offer.isPriced() && obstacles.isEmpty();
        }
    }

    /**
     * A candidate's place.
     *
     * @param rank 0 if it has no total
     * @param saving against the account's own schedule
     * @param obstacles codes, separated by spaces
     */
    public record Candidate(
            int rank,
            Offer offer,
            @Nullable BigDecimal aboveLowest,
            @Nullable BigDecimal saving,
            boolean ofSize,
            String obstacles,
            String notes,
            String leftOut) {
        /** For beside the notes, where a charge that is left out may have been given as an obstacle. */
        public String alsoLeftOut() {
            return sentences(
                    Pattern.compile("(?<=\\.) ").splitAsStream(leftOut).filter(sentence -> !notes.contains(sentence)));
        }
    }

    public final String account;
    public final @Nullable Offer own;
    private final List<Place> places;
    private final List<CustomerClass> classes;

    /** {@code own} is under the account's own schedule, if it has one, and need not be a candidate. {@code classes} are those that the user gives it. */
    public Ranking(String account, List<Offer> offers, @Nullable Offer own, List<CustomerClass> classes) {
        this.classes = classes;
        this.account = account;
        this.own = own;
        places = offers.stream()
                .map(offer -> new Place(offer, offer.obstacles(own, classes)))
                .sorted(Comparator.comparing((Place place) -> !place.offer().isPriced())
                        .thenComparing(place -> !place.obstacles().isEmpty())
                        .thenComparing(place -> requireNonNullElse(place.offer().total, BigDecimal.ZERO)))
                .toList();
    }

    List<Offer> offers() {
        return places.stream().map(Place::offer).toList();
    }

    /** Those that its totals rest on. */
    public Stream<Schedule> schedules() {
        return Stream.concat(offers().stream(), Stream.ofNullable(own))
                .flatMap(offer -> offer.outcomes().stream())
                .flatMap(outcome -> Stream.ofNullable(outcome.request().schedule()));
    }

    public Currency currency() {
        return places.get(0).offer().outcomes().get(0).request().currency();
    }

    /** Null if there is no own schedule, or it has no total that the candidates' can be set against. */
    public @Nullable BigDecimal ownTotal() {
        return own != null
                        && own.bills.stream()
                                .allMatch(bill ->
                                        bill.currency().code().equals(currency().code()))
                ? own.total
                : null;
    }

    Stream<List<String>> rows() {
        return candidates().stream()
                .map(each -> List.of(
                        account,
                        each.rank() == 0 ? "" : String.valueOf(each.rank()),
                        each.offer().name,
                        plain(each.offer().total),
                        plain(each.aboveLowest()),
                        each.rank() == 0 ? "" : each.ofSize() ? "yes" : "no",
                        each.offer().isInferred() ? "yes" : "no",
                        each.notes(),
                        plain(each.saving()),
                        each.obstacles(),
                        each.leftOut(),
                        each.offer().schedule == null
                                ? ""
                                : each.offer().schedule.title()));
    }

    public List<Candidate> candidates() {
        BigDecimal ownTotal = ownTotal();
        BigDecimal lowest = offers().stream()
                .flatMap(offer -> Stream.ofNullable(offer.total))
                .min(Comparator.naturalOrder())
                .orElse(null);
        List<Candidate> rows = new ArrayList<>();
        for (Place place : places) {
            Offer offer = place.offer();
            rows.add(new Candidate(
                    offer.isPriced() ? rows.size() + 1 : 0,
                    offer,
                    less(offer.total, lowest),
                    less(ownTotal, offer.total),
                    place.isOfSize(),
                    place.obstacles().stream()
                            .map(Offer.Obstacle::code)
                            .distinct()
                            .collect(Collectors.joining(" ")),
                    sentences(Stream.of(
                            offer.refusal(),
                            sentences(place.obstacles().stream().map(Offer.Obstacle::text)),
                            place.obstacles().isEmpty() ? offer.limitsUnchecked() : "",
                            offer.ended())),
                    sentences(Stream.of(
                            sentences(offer.leftOut(own).stream()),
                            optionsLacking(offer),
                            sentences(offer.unsettled().stream()),
                            sentences(offer.unsharedFees())))));
        }
        return rows;
    }

    /** Null if no priced candidate is open to the account. */
    public @Nullable Offer best() {
        return places.get(0).isOpen() ? places.get(0).offer() : null;
    }

    /** By the best candidate, which may cost more if the account is outside its own schedule's limits. */
    public @Nullable BigDecimal saving() {
        Offer best = best();
        return best == null ? null : less(ownTotal(), best.total);
    }

    public String summary() {
        Offer best = best();
        return best == null ? noneOpen() : summary(best);
    }

    List<String> savingRow() {
        Offer best = best();
        return List.of(
                account,
                own == null ? "" : own.name,
                plain(ownTotal()),
                best == null ? "" : best.name,
                best == null ? "" : plain(best.total),
                plain(saving()),
                summary());
    }

    /** By its title, unless another has the same. */
    private String called(Offer offer) {
        return Stream.concat(offers().stream(), Stream.ofNullable(own))
                        .anyMatch(other ->
                                !other.name.equals(offer.name) && other.title().equals(offer.title()))
                ? offer.name
                : offer.title();
    }

    private String noneOpen() {
        return places.get(0).offer().isPriced()
                ? "No saving: no candidate that could be priced is open to this account."
                : "No saving can be given, since every candidate refuses some period.";
    }

    private String summary(Offer best) {
        BigDecimal total = requireNonNull(best.total);
        BigDecimal ownTotal = ownTotal();
        String bills = " over " + best.bills.size() + (best.bills.size() == 1 ? " bill" : " bills");
        if (own == null || ownTotal == null)
            return sentences(Stream.of(
                    called(best) + " ranks first, at " + money(total) + bills + ". No saving can be given, since",
                    own == null
                            ? "the account's own schedule is not known."
                            : own.isPriced()
                                    ? called(own) + " bills in another currency."
                                    : called(own) + " has no total. " + own.refusal(),
                    doubts(best)));
        BigDecimal saving = ownTotal.subtract(total);
        if (saving.signum() > 0) {
            BigDecimal forgone = best.optionsLacking(own).values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
            String lower = " is " + money(saving) + " lower" + bills;
            String claim = " would have saved " + money(saving) + bills;
            if (forgone.compareTo(saving) >= 0) claim = lower + " only by going without an option";
            else if (!best.unsettled().isEmpty() || !own.unsettled().isEmpty())
                claim = lower + ", which may be no saving";
            return sentences(Stream.of(
                    called(best) + claim + ": " + money(total) + " against " + money(ownTotal) + " on " + called(own)
                            + ".",
                    doubts(best),
                    ownDoubts(own, best.leftOut(own))));
        }
        if (!own.limits().isEmpty() && saving.signum() != 0)
            return sentences(Stream.of(
                    "No saving: the account is outside the limits of " + called(own) + ", and " + best.name
                            + " would have cost " + money(saving.negate()) + " more" + bills + ".",
                    doubts(best),
                    ownDoubts(own, best.leftOut(own))));
        // A dearer candidate may end with credit in hand.
        Stream<String> others = places.stream()
                .filter(place -> place.isOpen() && !place.offer().name.equals(own.name))
                .map(place -> unsettled(place.offer()));
        String doubts = sentences(Stream.concat(Stream.of(ownDoubts(own, List.of())), others));
        return sentences(Stream.of(
                (doubts.isEmpty() ? "No saving: " : "No saving is shown: ") + called(own) + " comes to "
                        + money(ownTotal) + bills
                        + ", and no priced candidate that is open to this account costs less.",
                doubts,
                sentences(own.unsharedFees())));
    }

    private String doubts(Offer best) {
        return sentences(Stream.of(
                headed("Its total may be too low.", best.leftOut(own)),
                optionsLacking(best),
                best.limitsUnchecked(),
                best.ended(),
                classUnknown(best),
                unsettled(best),
                sentences(best.unsharedFees()),
                best.isInferred() || (own != null && own.isInferred()) ? "This rests on inferred figures." : ""));
    }

    /** Empty unless the account's class could rule the first candidate out. */
    private String classUnknown(Offer best) {
        boolean matters = classes.isEmpty()
                && own == null
                && offers().stream().anyMatch(other -> !CustomerClass.admits(best.classes(), other.classes()));
        return matters
                ? "It is for " + best.classes().stream().map(Spelling::of).collect(Collectors.joining(" or "))
                        + " service, and the account's class is not known: give it with --class."
                : "";
    }

    /** {@code said} is what the best candidate leaves out, which is not said twice. */
    private String ownDoubts(Offer own, List<String> said) {
        List<String> leftOut = own.leftOut(null);
        return sentences(Stream.of(
                leftOut.isEmpty()
                        ? ""
                        : "The total on " + called(own) + " may be too low" + (said.isEmpty() ? "." : " as well."),
                sentences(leftOut.stream().filter(text -> !said.contains(text))),
                unsettled(own)));
    }

    private String optionsLacking(Offer offer) {
        return sentences(offer.optionsLacking(own).entrySet().stream()
                .map(option -> "It does not offer \"" + option.getKey() + "\", for which the account pays "
                        + money(option.getValue()) + " on its own schedule."));
    }

    private String unsettled(Offer offer) {
        return headed("The total on " + called(offer) + " omits what is unsettled at the end.", offer.unsettled());
    }

    private static String headed(String heading, List<String> texts) {
        return texts.isEmpty() ? "" : heading + " " + sentences(texts.stream());
    }

    private String money(BigDecimal amount) {
        return currency().code().equals(Currency.DOLLARS.code())
                ? (amount.signum() < 0 ? "-$" : "$") + Wording.number(amount.abs())
                : Wording.number(amount) + " " + currency().code();
    }

    static String sentences(Stream<String> texts) {
        return texts.filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    private static String plain(@Nullable BigDecimal amount) {
        return amount == null ? "" : amount.toPlainString();
    }

    private static @Nullable BigDecimal less(@Nullable BigDecimal amount, @Nullable BigDecimal other) {
        return amount == null || other == null ? null : amount.subtract(other);
    }
}
