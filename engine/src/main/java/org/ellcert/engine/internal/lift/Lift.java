package org.ellcert.engine.internal.lift;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.exact.Witness;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.verify.model.Rational;

/**
 * From a candidate in scaled doubles to an accepted witness, by rounding, purification and linear solves alone. Each method
 * hands the witnesses that it can make to a judge, until that accepts one.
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

    /** Returns a point near an interior one, on which only the equalities are tight; or else, if asked, one on its face, which may be far longer. */
    public static Optional<Rational[]> innerPoint(Problem problem, Candidate scaled, boolean orOnFace) {
        Face face = Face.of(problem, scaled);
        return face.interior()
                .flatMap(inner -> PointLift.lift(inner, Tolerances.FINE_ERROR))
                .or(() -> orOnFace ? PointLift.lift(face, Tolerances.FINE_ERROR) : Optional.empty());
    }

    /** Returns multipliers near interior ones, which prove a cost above that least one, in scaled units. */
    public static Optional<Rational[]> lowerBound(Problem problem, Candidate scaled, double least) {
        double[] support = scaled.multipliers();
        return MultiplierLift.lift(
                problem,
                new MultiplierLift.Aim(true, -least),
                Support.withAllBoxed(problem.scaled(), support).orElse(support));
    }
}
