package org.ellcert.engine.internal.question.explain;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Margin;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;

/** Finds the margin z(A,u), with a point that bounds it from above and multipliers that bound it from below. */
final class MarginSearch {
    private MarginSearch() {}

    /** Returns nothing only if the verifier refuses the proofs. */
    static Optional<Margin> find(Model model, Certificate verdict, Solver solver) {
        if (verdict instanceof PointCertificate point) {
            Program program = Program.of(model);
            Optional<Margin> known = zeroAtEquality(model, program, point).or(() -> unbounded(model, program, solver));
            if (known.isPresent()) {
                return known;
            }
        }
        LoosenedProgram.Solution solution = new LoosenedProgram(model).solve(solver);
        return Margin.of(model, solution.point(), solution.multipliers().multipliers());
    }

    /** A feasible model with an equality has the margin 0, since no point has slack on both sides of an equality. */
    private static Optional<Margin> zeroAtEquality(Model model, Program program, PointCertificate point) {
        return IntStream.range(0, program.size())
                .filter(k -> program.intervals()[k].isPoint())
                .boxed()
                .findFirst()
                .flatMap(k -> Margin.of(model, point, Certificates.bothSides(model, k)));
    }

    /**
     * The margin is −∞ exactly when some direction increases the slack of every finite side at a rate of at least 1.
     */
    private static Optional<Margin> unbounded(Model model, Program program, Solver solver) {
        Program directions = program.withIntervals(
                Arrays.stream(program.intervals()).map(MarginSearch::speeds).toArray(Interval[]::new));
        return directions.crossedSlab() < 0 && solver.decide(directions) instanceof Witness.Point direction
                ? Margin.unbounded(model, Certificates.point(model, direction.values()))
                : Optional.empty();
    }

    private static Interval speeds(Interval sides) {
        return new Interval(
                sides.lower() == null ? null : Rational.ONE, sides.upper() == null ? null : Rational.ONE.negate());
    }
}
