package org.ellcert.engine.internal.solution;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/**
 * The variables that a program adds to a model when it writes or solves it. The modeller never declared them, so a
 * solution may lack them, or have them where the model does not.
 */
final class AddedVariables {
    /** The slacks of ranged rows in GLPK, CPLEX and Gurobi, and the constants of Pyomo, PuLP and Gurobi. */
    private static final Pattern BY_WRITERS =
            Pattern.compile("~r_[0-9]+|(MPS_)?Rg.+|ONE_VAR_CONSTANT|__dummy|Constant");

    /** What SCIP adds for a quadratic objective, an indicator row and the like. */
    private static final Pattern BY_SCIP =
            Pattern.compile("quadobjvar|qmatrixvar|nlobjvar|objconstant|indslack_.*|indbin_.*");

    /** A slack below this share of its row's terms is rounding, and the omitted zero is as good. */
    private static final double NEGLIGIBLE = 1e-9;

    private AddedVariables() {}

    static boolean isWriters(String name) {
        return BY_WRITERS.matcher(name).matches();
    }

    static boolean isScips(String name) {
        return BY_SCIP.matcher(name).matches();
    }

    /**
     * Returns the values that the model forces on omitted variables: on one that its bounds fix, and on one that is the
     * only such variable of an equality. A value is kept within its bounds, so that a miss shows in the row.
     *
     * @param mayBeAdded which of the omitted variables to consider; the others are zero
     */
    static Map<String, Rational> implied(Model model, Map<String, Rational> given, Predicate<String> mayBeAdded) {
        List<Variable> variables = model.variables();
        Map<String, Rational> found = new LinkedHashMap<>();
        Rational[] point = new Rational[variables.size()];
        BitSet open = new BitSet();
        for (int j = 0; j < point.length; j++) {
            Variable variable = variables.get(j);
            point[j] = given.getOrDefault(variable.name(), Rational.ZERO);
            if (given.containsKey(variable.name()) || !mayBeAdded.test(variable.name())) {
                continue;
            }
            if (variable.bounds().isPoint()) {
                point[j] = requireNonNull(variable.bounds().lower());
                found.put(variable.name(), point[j]);
            } else {
                open.set(j);
            }
        }
        for (Row row : open.isEmpty() ? List.<Row>of() : model.rows()) {
            Terms terms = row.terms();
            int[] unknown = IntStream.range(0, terms.size())
                    .filter(k ->
                            open.get(terms.variable(k)) && terms.coefficient(k).signum() != 0)
                    .toArray();
            if (unknown.length == 1 && row.sides().isPoint()) {
                int j = terms.variable(unknown[0]);
                point[j] = slack(
                        row, terms.coefficient(unknown[0]), variables.get(j).bounds(), point);
                found.put(variables.get(j).name(), point[j]);
                open.clear(j);
            }
        }
        return found;
    }

    private static Rational slack(Row row, Rational coefficient, Interval bounds, Rational[] point) {
        Rational rest = requireNonNull(row.sides().lower());
        double size = 0;
        for (int k = 0; k < row.terms().size(); k++) {
            Rational term =
                    row.terms().coefficient(k).multiply(point[row.terms().variable(k)]);
            rest = rest.subtract(term);
            size += Math.abs(term.estimate());
        }
        Rational value = Math.abs(rest.estimate()) < NEGLIGIBLE * size ? Rational.ZERO : rest.divide(coefficient);
        Rational lower = bounds.lower();
        Rational upper = bounds.upper();
        value = lower != null && value.compareTo(lower) < 0 ? lower : value;
        return upper != null && value.compareTo(upper) > 0 ? upper : value;
    }
}
