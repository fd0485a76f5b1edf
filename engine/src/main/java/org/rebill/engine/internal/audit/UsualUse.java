package org.rebill.engine.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds the levels that are out of line in one account's history of one measure. It works in medians and ratios, so that
 * the faulty bills do not move the yardstick. A ratio is in thousandths.
 */
final class UsualUse {
    static final int FEWEST_BILLS = 6;

    private static final long SAME = 1_000;
    /** The least that is a jump, on the steadiest account. */
    private static final long JUMP = 1_500;
    /** How far a jump must also be from each other year, and how much odder than the one bill that it is held to. */
    private static final long CLEAR = 1_300;
    /** More than weather or a change of habits gives, and less than a slipped decimal point. */
    private static final long GROSS = 5_000;
    /** Across three months, this marks the edge of a season, which comes early in one year and late in another. */
    private static final long STEEP = 3_000;
    /** The most growth from one year to another that is allowed for. */
    private static final long GROWTH = 1_400;
    /** The account's median change from year to year, to this power, is over three standard deviations. */
    private static final int NOISE_POWER = 5;

    private static final int YEAR = 365;
    private static final int YEARS = 3;
    private static final int SEASON_DAYS = 48;
    private static final int NEIGHBOURS = 4;

    /**
     * One bill.
     *
     * @param day the epoch day of its middle
     * @param level in thousandths of a kW, or of a kWh a day
     */
    record Point(long day, int days, long level) {}

    record Jump(int index, long usual, boolean bySeason) {}

    private final List<Point> points;
    private final long least;
    /** For each bill, those of the same time in other years. */
    private final int[][] peers;
    /** Bills that are not a yardstick for others. */
    private final boolean[] suspect;

    private final long limit;

    private UsualUse(List<Point> points, long least) {
        this.points = points;
        this.least = least;
        suspect = new boolean[points.size()];
        peers = new int[points.size()][];
        for (int i = 0; i < peers.length; i++)
            peers[i] = otherYears(i, Math.max(16, points.get(i).days() / 2 + 1));
        limit = limit();
    }

    /**
     * @param points in date order
     * @param least the smallest change of level that is worth a flag
     */
    static List<Jump> jumps(List<Point> points, long least) {
        return points.size() < FEWEST_BILLS ? List.of() : new UsualUse(points, least).find();
    }

    private List<Jump> find() {
        List<Jump> jumps = new ArrayList<>(0);
        for (int i = 0; i < peers.length; i++) {
            if (peers[i].length == 0) continue;
            long usual = bySeason(i);
            if (usual < 0) continue;
            suspect[i] = true;
            jumps.add(new Jump(i, usual, true));
        }
        dropOpeningLevel(jumps);
        for (int i = 0; i < peers.length; i++) {
            if (suspect[i] || sound(peers[i]).length > 0) continue;
            long usual = byOtherBills(i);
            if (usual >= 0) jumps.add(new Jump(i, usual, false));
        }
        return jumps;
    }

    /** An account that begins at one level and stays at another has changed. Its first bills were not wrong. */
    private void dropOpeningLevel(List<Jump> jumps) {
        int run = 0;
        while (run < jumps.size()
                && jumps.get(run).index() <= run + 1
                && ratio(level(jumps.get(run).index()), jumps.get(run).usual()) < GROSS) run++;
        if (run > NEIGHBOURS) jumps.subList(0, run).clear();
    }

    /** The usual level if the bill is out of line with its season, or else -1. */
    private long bySeason(int bill) {
        int[] others = sound(peers[bill]);
        int[] earlier = where(others, other -> other < bill);
        long level = level(bill);
        // A fault that has run for over a year would otherwise vouch for itself.
        if (earlier.length > 0 && nearest(level, levels(earlier)) >= GROSS) others = earlier;
        if (others.length == 0 || nearest(level, levels(others)) < CLEAR) return -1;

        long[] expected = Arrays.stream(others)
                .mapToLong(other -> level(other) * growth(bill, other) / SAME)
                .toArray();
        if (nearest(level, expected) < CLEAR) return -1;
        long usual = middle(expected, level);
        if (ratio(level, usual) < limit || Math.abs(level - usual) < Math.max(least, around(bill) / 5)) return -1;
        // Of two years that disagree, the later is doubted unless the earlier is the odder among its own neighbours.
        if (others.length == 1) {
            long own = ratio(level, around(bill));
            long theirs = ratio(level(others[0]), around(others[0]));
            if (earlier.length == 0 ? own * SAME / theirs < CLEAR : theirs * SAME / own >= CLEAR) return -1;
        }
        if (earlier.length == 0 && isBeforeLongFault(bill, usual)) return -1;
        return isAtEdgeOfSeason(bill, usual) ? -1 : usual;
    }

    /** A fault that covers this season in every later year leaves the bill in line with the rest of the history. */
    private boolean isBeforeLongFault(int bill, long usual) {
        long level = level(bill);
        long median = median(levels(within(bill, YEARS * YEAR)));
        return ratio(level, usual) >= GROSS
                && ratio(level, around(bill)) < STEEP
                && ratio(level, median) < ratio(usual, median);
    }

    private boolean isAtEdgeOfSeason(int bill, long usual) {
        int[] season = sound(otherYears(
                bill, SEASON_DAYS + Math.max(0, points.get(bill).days() - 31)));
        long level = level(bill);
        // Later bills are not yet judged, so one counts only if another year is like it, or no other is held.
        long[] levels = levels(where(season, other -> other < bill || isBorneOut(other, bill)));
        if (levels.length == 0) return false;
        long low = Arrays.stream(levels).min().orElseThrow();
        long high = Arrays.stream(levels).max().orElseThrow();
        if (ratio(high, low) < STEEP && usual >= least) return false;
        if (level < usual) return ratio(level, low) < GROSS || level > low;
        // A few days' work out of season is small beside the season's.
        return level < high * 2 || level < seasonsPeak(bill) / 2;
    }

    private boolean isBorneOut(int bill, int judged) {
        int[] earlier = sound(where(peers[bill], other -> other < judged));
        int[] others = earlier.length > 0 ? earlier : peers[bill];
        return others.length == 0 || nearest(level(bill), levels(others)) < (others.length == 1 ? GROSS : JUMP);
    }

    /** The second highest of the other years' bills, in case the highest is itself a fault. */
    private long seasonsPeak(int bill) {
        long[] levels = levels(sound(otherYears(bill, YEAR / 2)));
        Arrays.sort(levels);
        return levels[Math.max(0, levels.length - 2)];
    }

    /** With no other year to go by, a season cannot be told from a fault unless the rest of the year is steady. */
    private long byOtherBills(int bill) {
        int[] year = sound(within(bill, YEAR));
        if (year.length < FEWEST_BILLS) return -1;
        long level = level(bill);
        long median = median(levels(year));
        if (median < least || ratio(level, median) < JUMP || Math.abs(level - median) < least) return -1;
        int[] rest = where(year, other -> other != bill && ratio(level(other), median) < GROSS);
        int odd = year.length - rest.length;
        if (rest.length < FEWEST_BILLS - 1 || odd * 3 > year.length) return -1;
        long[] levels = levels(rest);
        long low = Arrays.stream(levels).min().orElseThrow();
        long high = Arrays.stream(levels).max().orElseThrow();
        if (level >= low && level <= high) return -1;
        long beyond = ratio(level, level > high ? high : low);
        boolean jumps;
        if (ratio(level, median) < GROSS)
            jumps = odd == 1 && ratio(high, low) < 2 * SAME && beyond >= (level > high ? JUMP : 2 * SAME);
        // Months of little or no use are more often a closed season than a fault.
        else if (level < low) jumps = odd <= (level == 0 ? 1 : 3) && ratio(high, low) < STEEP && beyond >= STEEP;
        else jumps = ratio(high, low) < GROSS && beyond >= STEEP && !isRamp(bill, median);
        if (!jumps) return -1;
        int[] near = where(rest, other -> Math.abs(other - bill) <= 2);
        return near.length == 0 ? median(levels) : middle(levels(near), level);
    }

    /** A season builds up and tails off, where a fault keeps the bills of its run in proportion. */
    private boolean isRamp(int bill, long median) {
        int from = bill;
        int to = bill;
        while (from > 0 && level(from - 1) >= median * STEEP / SAME) from--;
        while (to + 1 < peers.length && level(to + 1) >= median * STEEP / SAME) to++;
        long[] run = levels(IntStream.rangeClosed(from, to).toArray());
        Arrays.sort(run);
        return ratio(run[0], run[run.length - 1]) >= STEEP;
    }

    /** The ratio that is a jump, on an account with this much change from year to year. */
    private long limit() {
        long[] changes = IntStream.range(0, peers.length)
                .filter(i -> peers[i].length > 0 && level(i) >= least)
                .mapToLong(i -> {
                    int other = peers[i][0] < i ? lastBefore(i) : peers[i][0];
                    return ratio(level(i), level(other) * growth(i, other) / SAME);
                })
                .toArray();
        if (changes.length < FEWEST_BILLS) return STEEP;
        long usual = Math.min(median(changes), 2 * SAME);
        long ratio = SAME;
        for (int i = 0; i < NOISE_POWER; i++) ratio = ratio * usual / SAME;
        // A few pairs of bills may be alike by chance.
        return Math.min(Math.max(ratio, changes.length < 12 ? 2 * SAME : JUMP), GROSS);
    }

    private int lastBefore(int bill) {
        int[] earlier = where(peers[bill], other -> other < bill);
        return earlier[earlier.length - 1];
    }

    /** How the bills about one stand to those about another, if that is no more than growth. */
    private long growth(int bill, int other) {
        long[] ratios = new long[4 * NEIGHBOURS];
        int count = 0;
        int reach = Math.min(2 * NEIGHBOURS, Math.abs(bill - other) - 1);
        for (int step = -reach; step <= reach; step++) {
            int own = bill + step;
            int theirs = other + step;
            if (step == 0 || Math.min(own, theirs) < 0 || Math.max(own, theirs) >= peers.length) continue;
            if (level(own) < least || level(theirs) < least || Arrays.binarySearch(peers[own], theirs) < 0) continue;
            ratios[count++] = level(own) * SAME / level(theirs);
        }
        if (count < NEIGHBOURS) return SAME;
        long growth = median(Arrays.copyOf(ratios, count));
        return Math.max(growth, SAME) * SAME / Math.max(1, Math.min(growth, SAME)) > GROWTH ? SAME : growth;
    }

    private long around(int bill) {
        int from = Math.max(0, Math.min(bill - NEIGHBOURS, peers.length - 2 * NEIGHBOURS - 1));
        int[] near = IntStream.range(from, Math.min(peers.length, from + 2 * NEIGHBOURS + 1))
                .toArray();
        return median(levels(where(near, other -> other == bill || !suspect[other])));
    }

    /** The bills within so many days of a bill's anniversaries. */
    private int[] otherYears(int bill, int days) {
        long day = points.get(bill).day();
        return where(within(bill, YEARS * YEAR + days), other -> {
            long apart = Math.abs(points.get(other).day() - day);
            long years = (apart + YEAR / 2) / YEAR;
            return years > 0 && Math.abs(apart - years * YEAR) <= days;
        });
    }

    private int[] within(int bill, int days) {
        long day = points.get(bill).day();
        int from = bill;
        int to = bill + 1;
        while (from > 0 && day - points.get(from - 1).day() <= days) from--;
        while (to < points.size() && points.get(to).day() - day <= days) to++;
        int[] bills = new int[to - from];
        for (int i = from; i < to; i++) bills[i - from] = i;
        return bills;
    }

    private int[] sound(int[] bills) {
        return where(bills, bill -> !suspect[bill]);
    }

    private static int[] where(int[] bills, IntPredicate test) {
        int[] kept = new int[bills.length];
        int count = 0;
        for (int bill : bills) {
            if (test.test(bill)) kept[count++] = bill;
        }
        return Arrays.copyOf(kept, count);
    }

    private long level(int bill) {
        return points.get(bill).level();
    }

    private long[] levels(int[] bills) {
        long[] levels = new long[bills.length];
        for (int i = 0; i < bills.length; i++) levels[i] = level(bills[i]);
        return levels;
    }

    /** The larger over the smaller. Levels too small to matter count as equal. */
    private long ratio(long one, long other) {
        long floor = least / 10;
        return Math.max(Math.max(one, other), floor) * SAME / Math.max(Math.min(one, other), floor);
    }

    private long nearest(long level, long[] others) {
        long nearest = Long.MAX_VALUE;
        for (long other : others) nearest = Math.min(nearest, ratio(level, other));
        return nearest;
    }

    /** The median, but of two middle values that disagree, the nearer to the level in doubt. */
    private long middle(long[] values, long level) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        long low = sorted[(sorted.length - 1) / 2];
        long high = sorted[sorted.length / 2];
        if (ratio(low, high) < JUMP) return (low + high) / 2;
        return ratio(level, low) < ratio(level, high) ? low : high;
    }

    private static long median(long[] values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[sorted.length / 2];
    }
}
