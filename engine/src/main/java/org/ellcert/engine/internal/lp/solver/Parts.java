package org.ellcert.engine.internal.lp.solver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.presolve.Component;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Solves the independent parts of a program one by one, smallest first. Each gets the method that suits it, a failed lift
 * costs only its own part, and one infeasible part settles the whole.
 */
final class Parts<T> {
    /** A part has at least this many nonzeros, since setting up many tiny problems would cost more than it saves. */
    private static final long LEAST = 2000;

    /**
     * There are bounds on the whole only while the last part is solved. So if they are wanted, parts with more nonzeros than
     * this stay together.
     */
    private static final long QUICK = 20_000;

    private final Program whole;
    private final Ledger ledger;
    private final Function<Witness, Optional<T>> judge;

    Parts(Program whole, Ledger ledger, Function<Witness, Optional<T>> judge) {
        this.whole = whole;
        this.ledger = ledger;
        this.judge = judge;
    }

    static long nonzeros(Program program) {
        long count = 0;
        for (int[] row : program.columns()) {
            count += row.length;
        }
        return count;
    }

    /** Runs the stage on the last part, with the solutions of the others filled in. */
    Optional<T> solve(Stage<T> stage, @Nullable Bounds<T> bounds) {
        // A gap is for the whole, and costs less than the exact optima of the parts.
        boolean apart = nonzeros(whole) >= 2 * LEAST && (bounds == null || bounds.allowedGap(0) == 0);
        List<Component> parts = apart ? Component.of(whole, LEAST, bounds == null ? Long.MAX_VALUE : QUICK) : List.of();
        if (parts.isEmpty()) {
            return stage.run(new Problem(whole), judge, bounds);
        }
        // A conflict that propagation can find should not wait for the parts before its own.
        return new Feasibility<>(new Problem(whole), ledger, judge)
                .propagate()
                .or(() -> new Assembly().solve(parts, stage, bounds));
    }

    /** The point and the multipliers of the parts that are solved. */
    private final class Assembly {
        private final Rational[] point = Fractions.zeros(whole.variableCount());
        private final Rational[] multipliers = Fractions.zeros(whole.size());

        /** Whether only a point is still sought, because a part is unbounded. */
        private boolean pointOnly;

        Optional<T> solve(List<Component> parts, Stage<T> stage, @Nullable Bounds<T> bounds) {
            for (Component part : parts.subList(0, parts.size() - 1)) {
                Program program = question(part);
                Optional<Witness> found = new Minimisation<Witness>(
                                new Problem(program),
                                ledger,
                                witness -> Optional.of(witness).filter(program::isSettledBy),
                                null)
                        .solve();
                if (found.isEmpty() || found.get() instanceof Witness.Farkas) {
                    return found.flatMap(proof -> judge.apply(add(part, proof)));
                }
                pointOnly |= found.get() instanceof Witness.Point;
                add(part, found.get());
            }
            Component last = parts.get(parts.size() - 1);
            Bounds<T> own = bounds == null || pointOnly
                    ? null
                    : new RestoredBounds<>(
                            bounds,
                            whole.cost(point).estimate(),
                            values -> last.into(point.clone(), values),
                            values -> last.into(multipliers.clone(), values));
            return stage.run(new Problem(question(last)), witness -> judge.apply(add(last, witness)), own);
        }

        private Program question(Component part) {
            return pointOnly ? part.program().withoutCosts() : part.program();
        }

        /** Takes in a part's witness, and returns one for the whole, which holds once all other parts are in. */
        private Witness add(Component part, Witness witness) {
            if (witness instanceof Witness.Farkas proof) {
                return new Witness.Farkas(part.into(Fractions.zeros(whole.size()), proof.multipliers()));
            }
            if (witness instanceof Witness.Enclosure both) {
                part.into(point, both.values());
                part.into(multipliers, both.multipliers());
                return pointOnly ? new Witness.Point(point) : new Witness.Enclosure(point, multipliers);
            }
            return new Witness.Point(part.into(point, ((Witness.Point) witness).values()));
        }
    }
}
