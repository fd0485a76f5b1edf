package org.rebill.meter.internal.series;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rebill.engine.internal.measure.Reads;
import org.rebill.meter.internal.table.Stamp;

/** Parses the lines that begin in one stretch of a file, with no object made for a row. One thread uses it at a time. */
final class ChunkParser {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int LONGEST_LINE = 4096;
    /** Room to read a whole word, or a whole time, past the last line. */
    private static final int SLACK = 64;

    private static final long[] MILLIONTHS = {1_000_000, 100_000, 10_000, 1000, 100, 10, 1};
    private static final int NOT_PLAIN = -1;

    /** What a stretch held. */
    static final class Chunk {
        final List<String> accounts = new ArrayList<>();
        /** For each account, its reads, with lines counted from 0. */
        final List<long[]> blocks = new ArrayList<>();

        long start;
        /** How many lines were parsed; negative if one of them is not plain. */
        long lines;

        long reads;
        long sum;
        int decimals;
        /** The bytes of a chunk that is not plain, if they are ASCII with no quote and so can be parsed by themselves. */
        byte @Nullable [] unread;
    }

    private static final class Account {
        final String name;
        final byte[] bytes;
        /** The first eight bytes of the name and its comma, and which of a word's bytes those are. */
        final long word;

        final long mask;
        /** Lent for one chunk, so that a fleet sorted by account needs only a few. */
        @Nullable
        PackedReads runs;

        /** Whose row came next last time, which in a sorted or an interleaved file it will again. */
        Account follower = this;

        Account(String name) {
            this.name = name;
            bytes = (name + ",").getBytes(StandardCharsets.US_ASCII);
            word = (long) WORD.get(Arrays.copyOf(bytes, Math.max(Long.BYTES, bytes.length)), 0);
            mask = bytes.length >= Long.BYTES ? -1 : (1L << (bytes.length * Byte.SIZE)) - 1;
        }
    }

    private final byte[] bytes;
    private final int chunkBytes;
    private final boolean hasAccount;
    private final long instantTag;
    private final long localTag;
    private final Map<String, Account> accounts = new HashMap<>();
    private final List<Account> seen = new ArrayList<>();
    private final List<PackedReads> spare = new ArrayList<>();
    private Account account = new Account("");
    private long dateHead;
    private long dateTail = -1;
    private long midnight;
    private long zoneBytes = -1;
    private int zoneSeconds;
    private long sum;
    private long reads;
    private int decimals;

    ChunkParser(int chunkBytes, boolean hasAccount, int fileNumber) {
        this.chunkBytes = chunkBytes;
        this.hasAccount = hasAccount;
        bytes = new byte[chunkBytes + LONGEST_LINE + SLACK];
        instantTag = PackedReads.tag(fileNumber, 0, 0);
        localTag = PackedReads.tag(fileNumber, 0, PackedReads.LOCAL);
    }

    Chunk parse(FileChannel channel, long from) throws IOException {
        // The byte before the stretch says whether a line begins with it.
        long origin = Math.max(0, from - 1);
        ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, bytes.length - SLACK);
        int count = 0;
        while (buffer.hasRemaining() && count >= 0) count = channel.read(buffer, origin + buffer.position());
        int size = buffer.position();
        bytes[size] = '\n';
        int first = lineAfter(0);
        int end = lineAfter((int) Math.min(size, from + chunkBytes - 1 - origin));
        Chunk chunk = new Chunk();
        chunk.start = from == 0 ? 0 : origin + first;
        chunk.lines = NOT_PLAIN;
        if (end > size && count >= 0) return chunk;
        end = Math.min(end, size);
        sum = reads = decimals = 0;
        if (from > 0 || isHeaderOneLine(first)) chunk.lines = lines(first, end, from == 0 ? 1 : 0);
        for (Account each : seen) {
            chunk.accounts.add(each.name);
            chunk.blocks.add(requireNonNull(each.runs).drain());
            each.runs = null;
        }
        seen.clear();
        chunk.sum = sum;
        chunk.reads = reads;
        chunk.decimals = decimals;
        int begin = from == 0 ? 0 : first;
        if (chunk.lines < 0 && IntStream.range(begin, end).allMatch(i -> bytes[i] >= 0 && bytes[i] != '"'))
            chunk.unread = Arrays.copyOfRange(bytes, begin, end);
        return chunk;
    }

    private boolean isHeaderOneLine(int end) {
        return IntStream.range(0, end - 2).noneMatch(i -> bytes[i] == '\r' || bytes[i] == '"');
    }

    private int lineAfter(int from) {
        int at = from;
        while (bytes[at] != '\n') at++;
        return at + 1;
    }

    private long lines(int from, int end, long firstLine) {
        long line = firstLine;
        for (int at = from; at < end; line++) {
            at = row(at, line);
            if (at < 0) return NOT_PLAIN;
        }
        return line;
    }

    /** Returns where the next line begins. */
    private int row(int from, long line) {
        byte[] in = bytes;
        int at = hasAccount ? account(from) : from;
        if (at < 0) return endOfLine(from);
        long head = (long) WORD.get(in, at);
        long tail = (long) WORD.get(in, at + 8);
        if ((head != dateHead || (tail & 0xffffff) != dateTail) && !date(at, head, tail))
            return hasAccount ? NOT_PLAIN : endOfLine(from);

        // The word's last five bytes are HH:MM.
        long time = (tail >>> 24) ^ 0x30303a3030L;
        if ((((time + 0x76_7a_7f_76_7dL) | time) & 0x80_80_80_80_80L) != 0) return NOT_PLAIN;
        long pairs = time * 10 + (time >>> 8);
        int hour = (int) (pairs & 0xff);
        if (hour > 23) return NOT_PLAIN;
        long start = midnight + hour * 3600L + (pairs >>> 24 & 0xff) * 60;
        at += 16;
        if (in[at] == ':') {
            if (in[at + 1] != '0' || in[at + 2] != '0') return NOT_PLAIN;
            at += 3;
        }

        long tag = instantTag;
        long zone = (long) WORD.get(in, at) & 0xff_ffff_ffff_ffffL;
        if (zone == zoneBytes || (in[at] != ',' && in[at] != 'Z' && offset(at, zone))) {
            start -= zoneSeconds;
            at += 7;
        } else if (in[at] == ',') {
            tag = localTag;
            at++;
        } else if (in[at] == 'Z' && in[at + 1] == ',') {
            at += 2;
        } else {
            return NOT_PLAIN;
        }

        int digitsFrom = at;
        long value = 0;
        int digit;
        while ((digit = (in[at] - '0') & 0xffff) < 10) {
            value = value * 10 + digit;
            at++;
        }
        if (at == digitsFrom || at - digitsFrom > 6) return NOT_PLAIN;
        int places = 0;
        if (in[at] == '.') {
            int point = ++at;
            while ((digit = (in[at] - '0') & 0xffff) < 10) {
                value = value * 10 + digit;
                at++;
            }
            places = at - point;
            if (places > Reads.SCALE) return NOT_PLAIN;
        }
        value *= MILLIONTHS[places];
        decimals = Math.max(decimals, places);
        sum += value;
        reads++;
        PackedReads runs = account.runs;
        if (runs == null) runs = lend();
        runs.add(start, tag, line, value);
        return endOfLine(at);
    }

    private PackedReads lend() {
        if (spare.size() == seen.size()) spare.add(new PackedReads());
        PackedReads runs = spare.get(seen.size());
        seen.add(account);
        account.runs = runs;
        return runs;
    }

    private int endOfLine(int at) {
        if (bytes[at] == '\n') return at + 1;
        return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : NOT_PLAIN;
    }

    /** Makes the row's account the current one, and returns where its time begins. */
    private int account(int at) {
        Account next = account.follower;
        int length = next.bytes.length;
        if (((long) WORD.get(bytes, at) & next.mask) != next.word
                || (length > Long.BYTES
                        && !Arrays.equals(bytes, at, Math.min(bytes.length, at + length), next.bytes, 0, length))) {
            next = lookUp(at);
            if (next == null) return NOT_PLAIN;
            account.follower = next;
        }
        account = next;
        return at + next.bytes.length;
    }

    /** Null for a name that the general reader would change in any way. */
    private @Nullable Account lookUp(int from) {
        int at = from;
        for (; bytes[at] != ','; at++) {
            if (bytes[at] < ' ' || bytes[at] > '~' || bytes[at] == '"') return null;
        }
        if (at == from || bytes[from] == ' ' || bytes[from] == '\'' || bytes[at - 1] == ' ') return null;
        return accounts.computeIfAbsent(new String(bytes, from, at - from, StandardCharsets.US_ASCII), Account::new);
    }

    /** Takes up a new {@code YYYY-MM-DDT}. */
    private boolean date(int at, long head, long tail) {
        int century = twoDigits(at);
        int year = twoDigits(at + 2);
        int month = twoDigits(at + 5);
        int day = twoDigits(at + 8);
        if ((century | year | day) < 0
                || month < 1
                || month > 12
                || bytes[at + 4] != '-'
                || bytes[at + 7] != '-'
                || (bytes[at + 10] != 'T' && bytes[at + 10] != ' ')) return false;
        year += century * 100;
        if (day < 1 || day > Month.of(month).length(Year.isLeap(year))) return false;
        midnight = LocalDate.of(year, month, day).toEpochDay() * Stamp.DAY;
        dateHead = head;
        dateTail = tail & 0xffffff;
        return true;
    }

    /** Takes up a new {@code -07:00,}. */
    private boolean offset(int at, long word) {
        int hours = twoDigits(at + 1);
        int minutes = twoDigits(at + 4);
        if ((bytes[at] != '-' && bytes[at] != '+')
                || bytes[at + 3] != ':'
                || bytes[at + 6] != ','
                || (hours | minutes) < 0
                || hours > 17
                || minutes > 59) return false;
        zoneSeconds = (bytes[at] == '-' ? -60 : 60) * (hours * 60 + minutes);
        zoneBytes = word;
        return true;
    }

    private int twoDigits(int at) {
        int tens = bytes[at] - '0';
        int ones = bytes[at + 1] - '0';
        return tens < 0 || tens > 9 || ones < 0 || ones > 9 ? -1 : tens * 10 + ones;
    }
}
