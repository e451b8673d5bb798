package org.ellcert.engine.internal.solution;

import java.util.Map;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;

/**
 * What a solver states about feasibility. The public type {@code Answer} has the same four cases. It calls the readers
 * of this package, so they return this type in order not to depend on it in turn.
 */
public sealed interface Statement {
    /** The model is feasible, and these values of the variables are a solution. */
    record Point(Map<String, Rational> values) implements Statement {
        public Point {
            values = Arguments.copyOf(values);
        }
    }

    /** The model is infeasible, and these multipliers of the rows are a Farkas ray. */
    record Ray(Map<String, Rational> values) implements Statement {
        public Ray {
            values = Arguments.copyOf(values);
        }
    }

    /** A verdict without any numbers. */
    record Claim(Verdict verdict) implements Statement {}

    /** A status that says nothing about feasibility, in the solver's own words. */
    record NoClaim(String status) implements Statement {}
}
