package org.ellcert.properties;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.Answer;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;

/** Two floating-point solvers with their default settings, as the contract takes them. */
final class Adapters {
    private Adapters() {}

    static Answer ojAlgo(DoubleSystem system) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int j = 0; j < system.variableCount(); j++) {
            model.addVariable().lower(finite(system.lower(j))).upper(finite(system.upper(j)));
        }
        for (int i = 0; i < system.rowCount(); i++) {
            Expression row =
                    model.addExpression().lower(finite(system.rowLower(i))).upper(finite(system.rowUpper(i)));
            double[] coefficients = system.row(i);
            for (int j = 0; j < coefficients.length; j++) {
                row.set(j, new BigDecimal(coefficients[j]));
            }
        }
        Optimisation.Result result = model.minimise();
        if (result.getState() == Optimisation.State.INFEASIBLE) {
            return system.infeasible();
        }
        return result.getState().isFeasible()
                ? system.feasible(result.toRawCopy1D())
                : new Answer.NoClaim(result.getState().name());
    }

    private static BigDecimal finite(double side) {
        return Double.isFinite(side) ? new BigDecimal(side) : null;
    }

    static Answer hipparchus(DoubleSystem system) {
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int j = 0; j < system.variableCount(); j++) {
            double[] unit = new double[system.variableCount()];
            unit[j] = 1;
            add(constraints, unit, system.lower(j), system.upper(j));
        }
        for (int i = 0; i < system.rowCount(); i++) {
            add(constraints, system.row(i), system.rowLower(i), system.rowUpper(i));
        }
        LinearObjectiveFunction zero = new LinearObjectiveFunction(new double[system.variableCount()], 0);
        try {
            return system.feasible(new SimplexSolver()
                    .optimize(zero, new LinearConstraintSet(constraints), new MaxIter(10_000))
                    .getPoint());
        } catch (MathIllegalStateException e) {
            return e.getSpecifier() == LocalizedOptimFormats.NO_FEASIBLE_SOLUTION
                    ? system.infeasible()
                    : new Answer.NoClaim(e.getMessage());
        }
    }

    private static void add(List<LinearConstraint> constraints, double[] row, double lower, double upper) {
        if (Double.isFinite(lower)) {
            constraints.add(new LinearConstraint(row, Relationship.GEQ, lower));
        }
        if (Double.isFinite(upper)) {
            constraints.add(new LinearConstraint(row, Relationship.LEQ, upper));
        }
    }
}
