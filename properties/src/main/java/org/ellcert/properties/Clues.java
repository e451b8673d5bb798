package org.ellcert.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.engine.Answer;
import org.ellcert.engine.FileAudit;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/**
 * What an audit learned about where a fault lies.
 *
 * @param rowSets sets of rows that may show the fault by themselves, by name
 * @param points solutions and would-be solutions, at which variables can be fixed without ending the fault
 */
record Clues(List<Set<String>> rowSets, List<Map<String, Rational>> points) {
    static final Clues NONE = new Clues(List.of(), List.of());

    static Clues of(Answer answer, FileAudit audit) {
        List<Set<String>> rowSets = new ArrayList<>();
        List<Map<String, Rational>> points = new ArrayList<>();
        if (answer instanceof Answer.Point given) {
            points.add(given.values());
        }
        audit.optimization().flatMap(Optimization::point).ifPresent(best -> points.add(best.point()));
        if (audit.feasibility().outcome() instanceof Outcome.Decided decided) {
            if (decided.certificate() instanceof FarkasCertificate proof) {
                rowSets.add(rows(proof.multipliers().stream().map(Multiplier::inequality)));
            } else if (decided.certificate() instanceof PointCertificate solution && points.size() < 2) {
                points.add(solution.point());
            }
        }
        audit.integerProof().ifPresent(proof -> rowSets.add(rows(proof.premises().stream())));
        audit.feasibility().violations().stream().limit(1).forEach(worst -> rowSets.add(Set.of(worst.name())));
        audit.optimization()
                .flatMap(Optimization::proof)
                .ifPresent(proof -> rowSets.add(
                        rows(proof.certificate().multipliers().stream().map(Multiplier::inequality))));
        return new Clues(rowSets, points);
    }

    private static Set<String> rows(Stream<Inequality> sides) {
        return sides.filter(side -> side.kind() == Inequality.Kind.ROW)
                .map(Inequality::name)
                .collect(Collectors.toSet());
    }
}
