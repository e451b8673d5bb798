package org.ellcert.engine.internal.lp.lift;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.verify.model.Rational;

/**
 * Turns a candidate in scaled doubles into an exact witness by rounding, purification and linear solves, without
 * pivots. A method that takes a judge offers it one witness after another, until it accepts one.
 */
public final class Lift {
    private Lift() {}

    /** Makes a point or a proof of infeasibility, as the candidate believes. */
    public static <T> Optional<T> verdict(Problem problem, Candidate scaled, Function<Witness, Optional<T>> judge) {
        return switch (scaled.belief()) {
            case NONE -> Optional.empty();
            case FEASIBLE -> {
                Face face = Face.of(problem, scaled);
                Function<Face, Optional<T>> lift = chosen -> PointLift.lift(chosen, Tolerances.COARSE_ERROR)
                        .map(Witness.Point::new)
                        .flatMap(judge);
                yield face.interior()
                        .filter(inner -> !Arrays.equals(inner.tight(), face.tight()))
                        .flatMap(lift)
                        .or(() -> lift.apply(face));
            }
            case INFEASIBLE -> {
                double[] support = Support.of(problem.scaled(), scaled);
                Function<double[], Optional<T>> lift =
                        chosen -> MultiplierLift.lift(problem, MultiplierLift.Aim.CONTRADICTION, chosen)
                                .map(Witness.Farkas::new)
                                .flatMap(judge);
                yield Purification.of(problem.scaled(), support, scaled.point())
                        .or(() -> Support.withAllBoxed(problem.scaled(), support))
                        .flatMap(lift)
                        .or(() -> lift.apply(support));
            }
        };
    }

    /** Lifts point and multipliers on the same tight slabs. By complementary slackness, their values are then equal. */
    public static <T> Optional<T> optimum(Problem problem, Candidate scaled, Function<Witness, Optional<T>> judge) {
        Face face = Face.of(problem, scaled);
        return PointLift.lift(face, Tolerances.COARSE_ERROR)
                .flatMap(point -> MultiplierLift.lift(problem, MultiplierLift.Aim.OPTIMUM, Support.onFace(face, scaled))
                        .map(multipliers -> new Witness.Enclosure(point, multipliers)))
                .flatMap(judge);
    }

    /**
     * Returns an exact point near the candidate, at which only the equalities are tight. If that fails and
     * {@code orOnFace} is set, it tries for a point on the candidate's face, whose numbers may be far longer.
     */
    public static Optional<Rational[]> innerPoint(Problem problem, Candidate scaled, boolean orOnFace) {
        Face face = Face.of(problem, scaled);
        return face.interior()
                .flatMap(inner -> PointLift.lift(inner, Tolerances.FINE_ERROR))
                .or(() -> orOnFace ? PointLift.lift(face, Tolerances.FINE_ERROR) : Optional.empty());
    }

    /**
     * Returns exact multipliers near the candidate's, which prove that the cost is above {@code least}, in scaled
     * units.
     */
    public static Optional<Rational[]> lowerBound(Problem problem, Candidate scaled, double least) {
        double[] support = scaled.multipliers();
        return MultiplierLift.lift(
                problem,
                new MultiplierLift.Aim(true, -least),
                Support.withAllBoxed(problem.scaled(), support).orElse(support));
    }
}
