package org.ellcert.properties;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ellcert.properties.Skeleton.Room;

/** The pieces that {@link Problems} are made of. Most are what some rule of presolve looks for. */
enum Structure {
    SPARSE_ROW,
    LONG_ROW,
    SINGLETON_ROW,
    DOUBLETON_EQUATION,
    PARALLEL_ROW,
    PARALLEL_COLUMN,
    DOMINATED_COLUMN,
    IMPLIED_BOUND,
    BIG_M_LINK,
    CHAIN;

    private static final int LONGEST_CHAIN = 60;

    void addTo(Skeleton skeleton, Random random) {
        if (skeleton.rowsLeft() == 0) {
            return;
        }
        switch (skeleton.lines.isEmpty() ? SPARSE_ROW : this) {
            case SPARSE_ROW -> skeleton.row(skeleton.terms(2 + random.nextInt(3), random), Room.draw(random));
            case LONG_ROW -> skeleton.row(skeleton.terms(4 + random.nextInt(6), random), Room.draw(random));
            case SINGLETON_ROW -> skeleton.row(skeleton.terms(1, random), Room.draw(random));
            case DOUBLETON_EQUATION -> skeleton.row(skeleton.terms(2, random), Room.NONE);
            case PARALLEL_ROW -> parallelRow(skeleton, random);
            case PARALLEL_COLUMN -> copy(skeleton, skeleton.column(random), factor(random), random);
            case DOMINATED_COLUMN -> dominatedColumn(skeleton, random);
            case IMPLIED_BOUND -> impliedBound(skeleton, random);
            case BIG_M_LINK -> bigMLink(skeleton, random);
            case CHAIN -> chain(skeleton, random);
        }
    }

    private static long factor(Random random) {
        return List.of(1, -1, 2, -3).get(random.nextInt(4));
    }

    /** Copies of copies would grow without limit, so only small coefficients are multiplied. */
    private static long bounded(long factor, Stream<Long> coefficients) {
        return coefficients.allMatch(coefficient -> Math.abs(coefficient) < 10) ? factor : Long.signum(factor);
    }

    private static void parallelRow(Skeleton skeleton, Random random) {
        Map<Integer, Long> terms = new TreeMap<>(
                skeleton.lines.get(random.nextInt(skeleton.lines.size())).terms());
        long factor = bounded(factor(random), terms.values().stream());
        terms.replaceAll((column, coefficient) -> coefficient * factor);
        skeleton.row(terms, Room.draw(random));
    }

    /** Makes the newest column a multiple of an earlier one. */
    private static void copy(Skeleton skeleton, int newest, long wishedFactor, Random random) {
        int original = random.nextInt(newest);
        long factor = bounded(
                wishedFactor, skeleton.lines.stream().map(line -> line.terms().getOrDefault(original, 0L)));
        for (Skeleton.Line line : skeleton.lines) {
            Long coefficient = line.terms().get(original);
            if (coefficient != null) {
                line.terms().put(newest, coefficient * factor);
            }
        }
    }

    private static void dominatedColumn(Skeleton skeleton, Random random) {
        int column = skeleton.column(0, new Room(0, random.nextBoolean() ? Skeleton.OPEN : 4), false);
        copy(skeleton, column, 1, random);
        skeleton.surcharges.put(column, 1 + random.nextInt(4));
    }

    /** A new column equals the sum of two boxed ones, which imply its bounds. Each of its own bounds is equal to the implied one, looser by 1, or tighter by 1. */
    private static void impliedBound(Skeleton skeleton, Random random) {
        int first = skeleton.column(1, new Room(1, 2), random.nextBoolean());
        int second = skeleton.column(2, new Room(2, 1), false);
        int sum = skeleton.column(3, new Room(2 + random.nextInt(3), 2 + random.nextInt(3)), false);
        skeleton.row(Map.of(first, 1L, second, 1L, sum, -1L), Room.NONE);
    }

    /** A flow is at most M times a switch. */
    private static void bigMLink(Skeleton skeleton, Random random) {
        int bigM = List.of(10, 100, 1000).get(random.nextInt(3));
        int on = random.nextInt(2);
        int amount = on * random.nextInt(10);
        int flow = skeleton.column(amount, new Room(amount, Skeleton.OPEN), false);
        int toggle = skeleton.column(on, new Room(on, 1 - on), true);
        skeleton.row(Map.of(flow, 1L, toggle, (long) -bigM), new Room(Skeleton.OPEN, on * bigM - amount));
    }

    /** Each level is the one before it plus an inflow, as a stock is through time. */
    private static void chain(Skeleton skeleton, Random random) {
        int length = 1 + random.nextInt(Math.min(LONGEST_CHAIN, 1 + skeleton.rowsLeft() / 3));
        int level = skeleton.anyColumn(random);
        for (int k = 0; k < length && skeleton.rowsLeft() > 0; k++) {
            int stock = random.nextInt(7);
            int next = skeleton.column(stock, new Room(stock, random.nextBoolean() ? Skeleton.OPEN : 6 - stock), false);
            skeleton.row(Map.of(next, 1L, level, -1L, skeleton.column(random), -1L), Room.NONE);
            level = next;
        }
    }
}
