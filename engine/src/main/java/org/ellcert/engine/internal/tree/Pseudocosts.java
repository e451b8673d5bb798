package org.ellcert.engine.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ellcert.engine.internal.lemma.Literals;
import org.ellcert.engine.internal.lemma.Nogood;

/** What branching on each variable has gained per unit, in each direction. Each worker has its own, and hears of the other's. */
final class Pseudocosts {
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
        if (distance > 1e-6 && Double.isFinite(gain)) {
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
        increment *= 1.02;
        if (increment > 1e100) {
            Arrays.setAll(blame, j -> blame[j] / increment);
            increment = 1;
        }
    }

    /** Returns a number from 0 to about 1. */
    double blame(int variable) {
        return blame[variable] / (50 * increment);
    }
}
