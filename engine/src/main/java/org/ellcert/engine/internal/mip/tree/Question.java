package org.ellcert.engine.internal.mip.tree;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Bounds;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.check.Checks;
import org.jspecify.annotations.Nullable;

/** The goal of a search: any solution, or the cheapest one within a gap. Immutable. */
public final class Question {
    /** A node is pruned only if its bound exceeds the next better objective value by this share of a step. */
    private static final Rational MARGIN = Rational.ofDecimal(1, -6);

    /** The allowed gap is rounded down to this many digits, which keeps the claimed bound short. */
    private static final int GAP_DIGITS = 6;

    /** The continuous variables of a solution may be this share of the gap from their best values. */
    private static final double COMPLETION_SHARE = 0.1;

    public final Model model;

    /** The model with the costs to minimise, which are zero if any solution will do. */
    public final Program program;

    /** The number of which every solution's cost is a whole multiple, if there is one. */
    public final Optional<Rational> step;

    private final Rational gap;
    private final Rational constant;

    private Question(Model model, Program program, Rational gap) {
        this.model = model;
        this.program = program;
        this.gap = gap;
        Terms terms = model.objective().terms();
        constant = model.objective().isMaximized()
                ? model.objective().constant().negate()
                : model.objective().constant();
        step = program.hasCosts()
                        && IntStream.range(0, terms.size())
                                .allMatch(k ->
                                        model.variables().get(terms.variable(k)).integer())
                ? Optional.of(Fractions.divisor(terms))
                : Optional.empty();
    }

    public static Question feasibility(Model model) {
        return new Question(model, Program.of(model), Rational.ZERO);
    }

    public static Question optimum(Model model, Rational gap) {
        return new Question(model, Program.withObjective(model), gap);
    }

    public boolean hasCosts() {
        return program.hasCosts();
    }

    /** Rounds and fixes the integer variables of a guess, and finds the best exact values for the others. */
    public @Nullable Incumbent complete(double[] guess) {
        Interval[] intervals = program.intervals().clone();
        Rational[] values = new Rational[guess.length];
        boolean mixed = false;
        for (int j = 0; j < guess.length; j++) {
            boolean integer = model.variables().get(j).integer();
            values[j] = integer && Double.isFinite(guess[j])
                    ? Rational.from(Math.rint(guess[j]), NumberReading.DOUBLE)
                    : Rational.ZERO;
            if (integer && Points.brokenSide(intervals[j], values[j]).isPresent()) {
                return null;
            }
            intervals[j] = integer ? Interval.exactly(values[j]) : intervals[j];
            mixed |= !integer;
        }
        if (!mixed) {
            return accept(values);
        }
        Witness witness = new Solver(new Ledger(Options.defaults()))
                .minimise(
                        program.withIntervals(intervals),
                        found -> Optional.of(found).filter(program.withIntervals(intervals)::isSettledBy),
                        gap.signum() == 0 ? null : new GoodEnough())
                .orElseThrow();
        return witness instanceof Witness.Enclosure optimum
                ? accept(optimum.values())
                : witness instanceof Witness.Point point ? accept(point.values()) : null;
    }

    /** Ends a completion at a point well within the gap, whose numbers are far shorter than those of the optimum. */
    private final class GoodEnough implements Bounds<Witness> {
        private Rational @Nullable [] last;

        @Override
        public double allowedGap(double cost) {
            return COMPLETION_SHARE * gap.estimate() * Math.max(1, Math.abs(cost + constant.estimate()));
        }

        @Override
        public boolean wantsEarlyOnes() {
            return false;
        }

        @Override
        public void point(Rational[] values) {
            last = values;
        }

        @Override
        public Optional<Witness> multipliers(Rational[] multipliers) {
            return Optional.ofNullable(last).map(Witness.Point::new);
        }
    }

    /** Returns the point as an incumbent, if the verifier's rule passes it. */
    public @Nullable Incumbent accept(Rational[] values) {
        PointCertificate point = Certificates.point(model, values);
        if (Checks.wholePointFault(model, point).isPresent()) {
            return null;
        }
        Rational cost = Fractions.lowestTerms(program.cost(values));
        // The gap is relative to the smaller of the two bounds in size, and to at least 1.
        Rational size = cost.add(constant).abs().divide(Rational.ONE.add(gap));
        Rational allowed =
                Fractions.toDigits(gap.multiply(Collections.max(List.of(size, Rational.ONE))), -1, GAP_DIGITS);
        Rational goal = cost.subtract(Collections.max(List.of(
                allowed,
                step.map(unit -> unit.multiply(Rational.ONE.subtract(MARGIN))).orElse(Rational.ZERO))));
        return new Incumbent(
                point,
                Arrays.stream(values).mapToDouble(Rational::estimate).toArray(),
                cost,
                goal,
                Math.min(Double.MAX_VALUE, Math.nextUp(goal.doubleValue())));
    }
}
