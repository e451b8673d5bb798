package org.ellcert.engine.internal.simplex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds how far an entering slab may move, and who leaves. Following Harris, sides are first relaxed by the tolerance,
 * so that a large pivot can be chosen among near ties. While some slabs are broken, the step goes on past sides as long
 * as the total miss keeps falling.
 */
final class RatioTest {
    /** A basic slab meets a side after a step of that length, at the given speed. */
    record Crossing(int position, Place side, double step, double speed) {
        double relaxedStep() {
            return step + Tolerances.FEASIBLE / speed;
        }
    }

    private final List<Crossing> crossings = new ArrayList<>();

    /** Notes the sides ahead of a basic slab that changes at the given rate. */
    void add(int position, double value, double rate, double lower, double upper) {
        double speed = Math.abs(rate);
        if (speed > Tolerances.PIVOT) {
            boolean rising = rate > 0;
            double toNear = rising ? lower - value : value - upper;
            double toFar = rising ? upper - value : value - lower;
            if (toNear > Tolerances.FEASIBLE) {
                crossings.add(new Crossing(position, rising ? Place.LOWER : Place.UPPER, toNear / speed, speed));
            }
            if (toFar >= -Tolerances.FEASIBLE && toFar < Double.POSITIVE_INFINITY) {
                crossings.add(new Crossing(position, rising ? Place.UPPER : Place.LOWER, toFar / speed, speed));
            }
        }
    }

    /**
     * Returns the crossing to stop at, or nothing if the entering slab can go all its own way.
     *
     * @param gain how fast the total miss falls at first; zero to stop at the first side
     */
    Optional<Crossing> choose(double gain, double ownWay) {
        double limit = Double.POSITIVE_INFINITY;
        if (gain == 0) {
            for (Crossing crossing : crossings) {
                limit = Math.min(limit, crossing.relaxedStep());
            }
        } else {
            crossings.sort(Comparator.comparingDouble(Crossing::relaxedStep));
            double left = gain;
            for (int k = 0; k < crossings.size() && left > Tolerances.OPTIMAL; k++) {
                limit = crossings.get(k).relaxedStep();
                left -= crossings.get(k).speed;
            }
        }
        if (ownWay <= limit) {
            return Optional.empty();
        }
        double fastest = 0;
        for (Crossing crossing : crossings) {
            fastest = crossing.step <= limit ? Math.max(fastest, crossing.speed) : fastest;
        }
        Crossing best = null;
        for (Crossing crossing : crossings) {
            boolean eligible = crossing.step <= limit && crossing.speed >= Tolerances.STABLE * fastest;
            if (eligible && (best == null || isBetter(crossing, best))) {
                best = crossing;
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean isBetter(Crossing crossing, Crossing other) {
        return crossing.step > other.relaxedStep()
                || (crossing.relaxedStep() >= other.step && crossing.speed > other.speed);
    }
}
