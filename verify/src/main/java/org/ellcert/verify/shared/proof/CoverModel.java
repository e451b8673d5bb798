package org.ellcert.verify.shared.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;

/**
 * The set covering problem of a list of conflicts: choose at least one member of each, at the least total price. The
 * sides that any repair moves are such a choice, so the optimum is a lower bound on the cost of a repair by count.
 *
 * @param sides the side that each of its variables, which are binary, stands for
 */
public record CoverModel(Model model, List<Inequality> sides) {
    /** Every member must have a price. */
    public static CoverModel of(List<RepairProof.Obstacle> conflicts, Map<Inequality, Rational> prices) {
        Map<Inequality, String> names = new LinkedHashMap<>();
        conflicts.forEach(conflict ->
                conflict.members().forEach(side -> names.putIfAbsent(side, "move" + names.size())));
        ModelBuilder builder = Model.builder();
        names.values().forEach(name -> builder.integer(name, new Interval(Rational.ZERO, Rational.ONE)));
        for (int k = 0; k < conflicts.size(); k++) {
            builder.row(
                    "conflict" + k,
                    conflicts.get(k).members().stream()
                            .distinct()
                            .collect(Collectors.toMap(names::get, side -> Rational.ONE)),
                    Interval.atLeast(Rational.ONE));
        }
        return new CoverModel(
                builder.minimize(
                                names.keySet().stream().collect(Collectors.toMap(names::get, prices::get)),
                                Rational.ZERO)
                        .build(),
                List.copyOf(names.keySet()));
    }
}
