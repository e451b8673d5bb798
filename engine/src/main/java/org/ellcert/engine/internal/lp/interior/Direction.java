package org.ellcert.engine.internal.lp.interior;

/**
 * The changes of the sides' slacks and multipliers in a step, with its ratio test. A search fills the same few again and
 * again, because a fresh array for each would take longer to allocate than to compute.
 */
final class Direction {
    /** The ratio test looks no further than this step length. */
    private static final double FAR = 2;

    final double[] slacks;
    final double[] multipliers;

    /** The changes of the slabs' activities, and so of the point first. */
    double[] activities = {};

    /** The change of the widening, in the search for a margin. */
    double widening;

    private double primalRoom;
    private double dualRoom;

    Direction(int sides) {
        slacks = new double[sides];
        multipliers = new double[sides];
    }

    /** Finds the longest steps that keep these slacks and multipliers from becoming negative. */
    Direction measure(double[] fromSlacks, double[] fromMultipliers) {
        primalRoom = room(fromSlacks, slacks);
        dualRoom = room(fromMultipliers, multipliers);
        return this;
    }

    private static double room(double[] values, double[] changes) {
        double room = FAR;
        for (int k = 0; k < values.length; k++) {
            if (values[k] + room * changes[k] < 0) {
                room = -values[k] / changes[k];
            }
        }
        return room;
    }

    /** Returns the primal step length, at most 1, that goes this fraction of the way to a zero slack. */
    double primalStep(double fraction) {
        return Math.min(1, fraction * primalRoom);
    }

    double dualStep(double fraction) {
        return Math.min(1, fraction * dualRoom);
    }

    /** Returns the geometric mean of the longest primal and dual step lengths. */
    double reach() {
        return Math.sqrt(primalStep(1) * dualStep(1));
    }

    /** Returns the duality gap after the longest steps. */
    double gapAfter(double[] fromSlacks, double[] fromMultipliers) {
        double primal = primalStep(1);
        double dual = dualStep(1);
        double gap = 0;
        for (int k = 0; k < slacks.length; k++) {
            gap += (fromSlacks[k] + primal * slacks[k]) * (fromMultipliers[k] + dual * multipliers[k]);
        }
        return gap;
    }
}
