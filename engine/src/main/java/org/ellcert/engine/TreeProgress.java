package org.ellcert.engine;

import org.ellcert.verify.shared.Arguments;

/**
 * The progress of branch and bound. The bounds are floating-point estimates, and are not yet verified.
 *
 * @param nodes the number of nodes that have been processed
 * @param open the number of open nodes
 * @param lower the estimated lower bound on the optimum; −∞ if none is known or only feasibility is asked for
 * @param upper the estimated upper bound on the optimum; +∞ if none is known
 */
public record TreeProgress(long nodes, long open, double lower, double upper) {
    /** Refuses negative counts. */
    public TreeProgress {
        Arguments.requireNonnegative(nodes, "nodes");
        Arguments.requireNonnegative(open, "open");
    }
}
