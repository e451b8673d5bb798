package org.ellcert.verify.shared.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.ellcert.verify.model.Disjunction;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Variable;

/**
 * Sorts the conditions that a model has beyond its linear inequalities. Some are stored in full, so a point can be
 * checked against them. Of others the reader kept only the kind.
 */
public final class Relaxations {
    private Relaxations() {}

    /** Returns the kinds, such as {@code quadratic}, that nothing can check. */
    public static List<String> unchecked(Model model) {
        Set<String> kept = model.disjunctions().stream().map(Disjunction::kind).collect(Collectors.toSet());
        return model.origin().relaxations().stream()
                .filter(kind -> !kept.contains(kind))
                .toList();
    }

    public static boolean hasIntegers(Model model) {
        return model.variables().stream().anyMatch(Variable::integer);
    }

    /** Returns the kinds that a run leaves out, given whether it honours integrality. */
    public static List<String> leftOut(Model model, boolean integrality) {
        return integrality ? beyondIntegers(model) : model.relaxations();
    }

    /** Returns the kinds that are left out even where integrality is honoured. */
    public static List<String> beyondIntegers(Model model) {
        return model.relaxations().stream()
                .filter(kind -> !kind.equals("integer"))
                .toList();
    }
}
