package org.ellcert.engine;

import org.ellcert.verify.shared.Arguments;

/**
 * How far a search for integers has got. The bounds are what double precision believes, and are not yet verified.
 *
 * @param nodes the nodes that have been looked at
 * @param open the nodes that wait
 * @param lower the least that the optimum seems able to be; −∞ if nothing is known or only feasibility is asked
 * @param upper likewise the most
 */
public record TreeProgress(long nodes, long open, double lower, double upper) {
    /** Refuses negative counts. */
    public TreeProgress {
        Arguments.requireNonnegative(nodes, "nodes");
        Arguments.requireNonnegative(open, "open");
    }
}
