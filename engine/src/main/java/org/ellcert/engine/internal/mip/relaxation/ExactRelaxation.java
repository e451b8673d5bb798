package org.ellcert.engine.internal.mip.relaxation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.simplex.Pivoting;
import org.ellcert.engine.internal.mip.proof.Derivation;
import org.ellcert.engine.internal.mip.proof.Fact;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** A relaxation solved in exact arithmetic by the LP core, for the nodes that doubles cannot settle. */
public final class ExactRelaxation {
    /** The optimal point, or null if there is none. */
    public final Rational @Nullable [] point;

    /** The optimal cost, if there are costs and a point. */
    public final @Nullable Rational cost;

    private final Relaxation relaxation;
    private final Rational @Nullable [] multipliers;

    /** Solves the relaxation exactly with these costs, starting from its current basis. */
    public ExactRelaxation(Relaxation relaxation, Rational[] costs) {
        this.relaxation = relaxation;
        Program program = relaxation.program(costs);
        Witness witness = new Pivoting(new Problem(program), relaxation.places(), () -> {}).solve();
        if (witness instanceof Witness.Enclosure optimum) {
            point = optimum.values();
            multipliers = optimum.multipliers();
            cost = program.cost(point);
        } else {
            point = witness instanceof Witness.Point found ? found.values() : null;
            multipliers = witness instanceof Witness.Farkas farkas ? farkas.multipliers() : null;
            cost = null;
        }
    }

    /** Returns the dual solution or Farkas proof as a nogood that claims the bound, which the caller must justify. */
    public Nogood nogood(double bound) {
        Rational[] weights = requireNonNull(multipliers);
        int n = relaxation.facts.variableCount();
        List<Fact> premises = new ArrayList<>();
        List<Rational> nonzero = new ArrayList<>();
        List<Fact> bounds = new ArrayList<>();
        LongStream.Builder literals = LongStream.builder();
        for (int k = 0; k < weights.length; k++) {
            int sign = weights[k].signum();
            int slot = 2 * k + (sign > 0 ? 1 : 0);
            if (sign != 0 && k >= n) {
                premises.add(requireNonNull(relaxation.rows.get(k - n).fact(sign)));
                nonzero.add(Fractions.shortened(weights[k]));
            } else if (sign != 0 && relaxation.isLiteral(slot)) {
                literals.add(Literals.of(slot, relaxation.limits[slot]));
            } else if (sign != 0 && relaxation.facts.derivedBound(slot) != null) {
                bounds.add(relaxation.facts.bound(slot));
            }
        }
        return new Nogood(
                literals.build().toArray(),
                bound,
                Derivation.Sum.exact(
                        premises.toArray(Fact.NONE),
                        nonzero.toArray(new Rational[0]),
                        bounds.toArray(Fact.NONE),
                        false));
    }
}
