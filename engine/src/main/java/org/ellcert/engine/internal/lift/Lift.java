package org.ellcert.engine.internal.lift;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Verification.Accepted;

/** From a candidate in doubles to an accepted certificate, by rounding, purification and linear solves alone. */
public final class Lift {
    private Lift() {}

    /** Hands each certificate that it can make of a scaled candidate to the checker, until one is accepted. */
    public static Optional<Accepted> attempt(
            Problem problem, Candidate scaled, Function<Certificate, Optional<Accepted>> checker) {
        return switch (scaled.belief()) {
            case NONE -> Optional.empty();
            case FEASIBLE -> {
                Face face = Face.of(problem, scaled);
                yield face.interior()
                        .flatMap(PointLift::lift)
                        .flatMap(checker)
                        .or(() -> PointLift.lift(face).flatMap(checker));
            }
            case INFEASIBLE -> {
                double[] support = Support.of(problem.scaled(), scaled);
                yield Purification.of(problem.scaled(), support, scaled.point())
                        .flatMap(vertex -> FarkasLift.lift(problem, vertex))
                        .flatMap(checker)
                        .or(() -> FarkasLift.lift(problem, support).flatMap(checker));
            }
        };
    }
}
