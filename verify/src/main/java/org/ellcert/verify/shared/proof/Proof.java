package org.ellcert.verify.shared.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;

/**
 * The content of an {@link IntegerCertificate}.
 *
 * @param points the solutions given, of which the best counts
 * @param lower with {@code upper}: the claimed bounds on the optimum, the objective's constant included
 */
public record Proof(
        IntegerVerdict verdict,
        List<PointCertificate> points,
        Optional<Map<String, Rational>> ray,
        Optional<Rational> lower,
        Optional<Rational> upper,
        Steps steps)
        implements IntegerCertificate {
    public static final Steps NO_STEPS = (model, checker) -> {};

    /**
     * Ties the verdict to the evidence. The checker examines the points, the ray and the bounds that are present, so a
     * verdict that came without its evidence would be accepted unexamined.
     */
    public Proof {
        points = List.copyOf(points);
        ray = ray.map(Arguments::copyOf);
        boolean hasBound = lower.isPresent() || upper.isPresent();
        boolean supported = switch (verdict) {
            case INFEASIBLE -> ray.isEmpty() && !hasBound;
            case UNBOUNDED -> ray.isPresent() && !points.isEmpty() && !hasBound;
            default -> ray.isEmpty() && verdict == verdictOf(points, lower, upper);
        };
        if (!supported) {
            throw new IllegalArgumentException(
                    "the verdict " + verdict + " does not fit the points, ray and bounds given");
        }
    }

    /** A source of steps. */
    public interface Steps {
        /** Hands over each step in turn, with the variables numbered as in that model. */
        void replay(Model model, Consumer<Step> checker);
    }

    public static Proof infeasible(Steps steps) {
        return new Proof(
                IntegerVerdict.INFEASIBLE, List.of(), Optional.empty(), Optional.empty(), Optional.empty(), steps);
    }

    public static Proof feasible(PointCertificate point) {
        return range(List.of(point), Optional.empty(), Optional.empty(), NO_STEPS);
    }

    public static Proof unbounded(PointCertificate point, Map<String, Rational> ray) {
        return new Proof(
                IntegerVerdict.UNBOUNDED,
                List.of(point),
                Optional.of(ray),
                Optional.empty(),
                Optional.empty(),
                NO_STEPS);
    }

    /** Claims solutions, and any bounds on the optimum. */
    public static Proof range(
            List<PointCertificate> points, Optional<Rational> lower, Optional<Rational> upper, Steps steps) {
        return new Proof(verdictOf(points, lower, upper), points, Optional.empty(), lower, upper, steps);
    }

    private static IntegerVerdict verdictOf(
            List<PointCertificate> points, Optional<Rational> lower, Optional<Rational> upper) {
        if (lower.isPresent() && upper.isPresent()) {
            return lower.equals(upper) ? IntegerVerdict.OPTIMAL : IntegerVerdict.BOUNDED;
        }
        return points.isEmpty() ? IntegerVerdict.UNKNOWN : IntegerVerdict.FEASIBLE;
    }

    public Proof withSteps(Steps others) {
        return new Proof(verdict, points, ray, lower, upper, others);
    }

    @Override
    public Optional<PointCertificate> point() {
        return points.stream().findFirst();
    }
}
