package org.ellcert.properties;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ellcert.verify.model.Side;

/** A sparse matrix under construction, with a whole point around which every side and bound is laid. */
final class Skeleton {
    /** Planting adds up to three more, which makes the 20 that {@link Problems} promises. */
    private static final int MOST_INTEGERS = 17;

    private static final int LARGEST_COEFFICIENT = 9;
    private static final int LARGEST_VALUE = 6;

    /** Marks a side that does not exist. */
    static final int OPEN = -1;

    /** How far the two sides of a row, or the bounds of a variable, are from the point; or {@link #OPEN}. */
    record Room(int below, int above) {
        static final Room NONE = new Room(0, 0);
        static final Room FREE = new Room(OPEN, OPEN);

        /** Half of all sides are tight, so that there is much to hold an optimum and to make it degenerate. */
        static Room draw(Random random) {
            return switch (random.nextInt(6)) {
                case 0, 1 -> new Room(OPEN, slack(random));
                case 2, 3 -> new Room(slack(random), OPEN);
                case 4 -> new Room(slack(random), slack(random));
                default -> NONE;
            };
        }

        static int slack(Random random) {
            return random.nextBoolean() ? 0 : 1 + random.nextInt(5);
        }

        int on(Side side) {
            return side == Side.LOWER ? below : above;
        }

        Room without(Side side) {
            return side == Side.LOWER ? new Room(OPEN, above) : new Room(below, OPEN);
        }
    }

    record Column(int value, Room room, boolean integer) {}

    /** A row, with its coefficients by column. */
    record Line(SortedMap<Integer, Long> terms, Room room) {}

    final List<Column> columns = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();

    /** For a dominated column, how much more it costs than the column that it copies allows. */
    final Map<Integer, Integer> surcharges = new HashMap<>();

    private final int mostRows;
    private int integersLeft;

    Skeleton(int mostRows, boolean integers) {
        this.mostRows = mostRows;
        this.integersLeft = integers ? MOST_INTEGERS : 0;
    }

    int rowsLeft() {
        return mostRows - lines.size();
    }

    /** Adds a column, which is integer if that is wished and there may be one more. Returns its position. */
    int column(int value, Room room, boolean wishInteger) {
        boolean integer = wishInteger && integersLeft > 0;
        integersLeft -= integer ? 1 : 0;
        columns.add(new Column(value, room, integer));
        return columns.size() - 1;
    }

    /** Adds a column of any shape. An integer one has few values, so that every search ends. */
    int column(Random random) {
        int value = random.nextInt(LARGEST_VALUE + 1);
        if (integersLeft > 0 && random.nextBoolean()) {
            return random.nextBoolean()
                    ? column(value % 2, new Room(value % 2, 1 - value % 2), true)
                    : column(value - 2, new Room(random.nextInt(3), 1 + random.nextInt(3)), true);
        }
        return switch (random.nextInt(5)) {
            case 0 -> column(value, new Room(value, OPEN), false);
            case 1 -> column(value, new Room(value, Room.slack(random)), false);
            case 2 -> column(value - 3, Room.FREE, false);
            default -> column(value - 3, Room.draw(random), false);
        };
    }

    /** Returns terms on that many columns or fewer, of which some may be new. */
    SortedMap<Integer, Long> terms(int count, Random random) {
        SortedMap<Integer, Long> terms = new TreeMap<>();
        for (int k = 0; k < count; k++) {
            terms.put(anyColumn(random), coefficient(random));
        }
        return terms;
    }

    int anyColumn(Random random) {
        return columns.size() < 2 || random.nextInt(5) == 0 ? column(random) : random.nextInt(columns.size());
    }

    static long coefficient(Random random) {
        long size = random.nextBoolean() ? 1 : 1 + random.nextInt(LARGEST_COEFFICIENT);
        return random.nextBoolean() ? size : -size;
    }

    void row(Map<Integer, Long> terms, Room room) {
        lines.add(new Line(new TreeMap<>(terms), room));
    }

    long activity(Map<Integer, Long> terms) {
        return terms.entrySet().stream()
                .mapToLong(term -> term.getValue() * columns.get(term.getKey()).value)
                .sum();
    }
}
