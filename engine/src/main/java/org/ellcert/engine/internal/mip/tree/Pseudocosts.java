package org.ellcert.engine.internal.mip.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;

/**
 * The average gain in cost per unit of branching on each variable, in each direction, and the variables' conflict
 * scores. Each worker has its own, and the workers exchange observations between rounds.
 */
final class Pseudocosts {
    /** A branch that moves its variable less than this says nothing about the gain per unit. */
    private static final double LEAST_DISTANCE = 1e-6;

    /** Each conflict counts this many times as much as the one before. */
    private static final double RECENCY = 1.02;

    /** All conflicts together count about this many times as much as the next one: 1 / (RECENCY − 1). */
    private static final double ALL_CONFLICTS = 50;

    /** The conflict scores are scaled down when the increment passes this, before they can overflow. */
    private static final double RESCALE_ABOVE = 1e100;

    private record Observation(int slot, double gain) {}

    private final double[] sums;
    private final int[] counts;

    /** How much each variable took part in the proofs that closed nodes; recent ones count more. */
    private final double[] blame;

    private final List<Observation> untold = new ArrayList<>();
    private double total;
    private int count;
    private double increment = 1;

    Pseudocosts(int variableCount) {
        sums = new double[2 * variableCount];
        counts = new int[2 * variableCount];
        blame = new double[variableCount];
    }

    void observe(long decision, double gain, double distance) {
        if (distance > LEAST_DISTANCE && Double.isFinite(gain)) {
            untold.add(new Observation(Literals.slot(decision), Math.max(0, gain) / distance));
            add(untold.get(untold.size() - 1));
        }
    }

    private void add(Observation observation) {
        sums[observation.slot] += observation.gain;
        counts[observation.slot]++;
        total += observation.gain;
        count++;
    }

    /** Passes the observations since the last call to the other worker. */
    void tell(Pseudocosts other) {
        untold.forEach(other::add);
        untold.clear();
    }

    /** Returns the gain per unit of tightening a slot; the average of all if it has not been tried. */
    double gain(int slot) {
        return counts[slot] > 0 ? sums[slot] / counts[slot] : average();
    }

    double average() {
        return total > 0 ? total / count : 1;
    }

    int observations(int variable) {
        return Math.min(counts[2 * variable], counts[2 * variable + 1]);
    }

    void blame(Nogood nogood) {
        for (long literal : nogood.literals) {
            blame[Literals.variable(literal)] += increment;
        }
        increment *= RECENCY;
        if (increment > RESCALE_ABOVE) {
            Arrays.setAll(blame, j -> blame[j] / increment);
            increment = 1;
        }
    }

    /** Returns a variable's conflict score, from 0 to about 1. */
    double blame(int variable) {
        return blame[variable] / (ALL_CONFLICTS * increment);
    }

    /** Estimates the gain of rounding variable j down from the value. */
    double gainBelow(int j, double value) {
        return (value - Math.floor(value)) * gain(2 * j + 1);
    }

    /** Estimates the gain of rounding it up. */
    double gainAbove(int j, double value) {
        return (1 - (value - Math.floor(value))) * gain(2 * j);
    }
}
