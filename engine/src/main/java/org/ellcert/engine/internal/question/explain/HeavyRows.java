package org.ellcert.engine.internal.question.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.Subsystem;

/**
 * Shrinks a Farkas certificate with many rows. An interior-point method gives a positive multiplier, however small, to
 * every row that takes part in any conflict. The rows with the largest multipliers are often infeasible by themselves,
 * and testing that takes only a few small solves.
 */
final class HeavyRows {
    private static final int FEWEST = 30;
    private static final int MOST = 2000;

    private HeavyRows() {}

    /** Returns a proof from fewer rows, about a part of the same model, if one is found. */
    static Optional<Accepted> proof(Accepted wide) {
        Model model = wide.model();
        record Weighed(Inequality side, double weight) {}
        List<Inequality> rows = ((FarkasCertificate) wide.certificate())
                .multipliers().stream()
                        .filter(multiplier -> multiplier.inequality().kind() == Inequality.Kind.ROW)
                        .map(multiplier -> new Weighed(
                                multiplier.inequality(),
                                Fractions.exponent(multiplier.value())
                                        + largestExponent(model.rowOf(multiplier.inequality())
                                                .orElseThrow()
                                                .terms())))
                        .sorted(Comparator.comparingDouble(row -> -row.weight))
                        .map(Weighed::side)
                        .toList();
        for (int count = FEWEST; count <= Math.min(MOST, rows.size() / 4); count *= 4) {
            List<Inequality> heavy = rows.subList(0, count);
            Model part = Subsystem.of(
                            model,
                            Stream.concat(
                                            heavy.stream(),
                                            Sides.variables(model, heavy).flatMap(Sides::of))
                                    .toList(),
                            name -> false)
                    .model();
            Optional<Accepted> proof =
                    Pipeline.decide(part).filter(accepted -> accepted.verdict() == Verdict.INFEASIBLE);
            if (proof.isPresent()) {
                return proof;
            }
        }
        return Optional.empty();
    }

    private static int largestExponent(Terms terms) {
        return IntStream.range(0, terms.size())
                .map(k -> Math.getExponent(terms.coefficient(k).estimate()))
                .max()
                .orElse(0);
    }
}
