package org.ellcert.engine.internal.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.newton.NewtonSearch;
import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.search.Slabs;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Margin;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;

/** Finds the margin z(A,u) with its two proofs. */
final class MarginSearch {
    private MarginSearch() {}

    /** Returns nothing only if the verifier refuses the proofs. */
    static Optional<Margin> find(Problem problem, Certificate verdict, Runnable onPivot) {
        Model model = problem.model();
        if (verdict instanceof PointCertificate point) {
            Optional<Margin> known = zeroAtEquality(problem, point).or(() -> unbounded(problem));
            if (known.isPresent()) {
                return known;
            }
        }
        double[] guess = deepestPoint(problem.plain());
        Loosening.Solution solution =
                Loosening.ofEverything(model).solve(guess, worstMiss(problem.plain(), guess), onPivot);
        return Margin.of(model, solution.point(), solution.multipliers().multipliers());
    }

    /** No point has room on both sides of an equality. */
    private static Optional<Margin> zeroAtEquality(Problem problem, PointCertificate point) {
        return IntStream.range(0, problem.size())
                .filter(k -> problem.interval(k).isPoint())
                .mapToObj(k -> List.of(
                        new Multiplier(problem.inequality(k, Side.LOWER), Rational.ONE),
                        new Multiplier(problem.inequality(k, Side.UPPER), Rational.ONE)))
                .findFirst()
                .flatMap(bothSides -> Margin.of(problem.model(), point, bothSides));
    }

    /** The margin is −∞ exactly when some direction leaves every side at a speed of at least 1. */
    private static Optional<Margin> unbounded(Problem problem) {
        Model model = problem.model();
        List<Variable> variables = model.variables().stream()
                .map(v -> new Variable(v.name(), speeds(v.bounds())))
                .toList();
        List<Row> rows = model.rows().stream()
                .map(row -> new Row(row.name(), row.terms(), speeds(row.sides())))
                .toList();
        Outcome outcome = Pipeline.certifyUnguarded(Model.of(variables, rows, Origin.CODE));
        return outcome instanceof Outcome.Feasible direction
                ? Margin.unbounded(model, direction.certificate())
                : Optional.empty();
    }

    private static Interval speeds(Interval sides) {
        return new Interval(
                sides.lower() == null ? null : Rational.ONE, sides.upper() == null ? null : Rational.ONE.negate());
    }

    /** In the model's own units, the Newton search's widening is z itself, so it ends near the optimum. */
    private static double[] deepestPoint(Slabs slabs) {
        double[] best = new double[slabs.variableCount()];
        NewtonSearch search = new NewtonSearch(slabs, 0, (number, weights, point, widening) -> {});
        for (Optional<Candidate> next = search.next(); next.isPresent(); next = search.next()) {
            best = worstMiss(slabs, next.get().point()) < worstMiss(slabs, best)
                    ? next.get().point()
                    : best;
        }
        return best;
    }

    private static double worstMiss(Slabs slabs, double[] point) {
        double[] activities = slabs.activities(point);
        return IntStream.range(0, activities.length)
                .mapToDouble(k -> -slabs.room(k, activities[k]))
                .max()
                .orElse(0);
    }
}
