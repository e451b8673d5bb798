package org.ellcert.verify.shared.proof;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * The content of a {@link RepairCertificate}.
 *
 * @param scope the sides that the elastic model is made from, or none for all. Fewer sides can only lower its optimum.
 * @param bound a lower bound on the optimum of the {@link ElasticModel}; or by count, of the {@link CoverModel} of the conflicts
 */
public record RepairProof(
        Map<Inequality, Rational> prices,
        boolean byCount,
        boolean integer,
        List<SideChange> changes,
        PointCertificate point,
        Rational cost,
        Rational lower,
        List<Obstacle> conflicts,
        List<Inequality> scope,
        Optional<Evidence> bound)
        implements RepairCertificate {
    /**
     * Sides that are infeasible together with the sides that cannot move, so that every repair must move at least one
     * of them.
     */
    public record Obstacle(List<Inequality> members, Evidence proof) {
        public Obstacle {
            members = List.copyOf(members);
        }
    }

    public RepairProof {
        prices = Collections.unmodifiableMap(new LinkedHashMap<>(prices));
        changes = List.copyOf(changes);
        conflicts = List.copyOf(conflicts);
        scope = List.copyOf(scope);
    }
}
