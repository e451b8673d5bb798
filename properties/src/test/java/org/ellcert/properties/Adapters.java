package org.ellcert.properties;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerFile;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.LocalizedOptimFormats;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.PointValuePair;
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
        return ojAlgoOptimum(system).answer();
    }

    static AnswerFile ojAlgoOptimum(DoubleSystem system) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        double[] costs = system.costs();
        for (int j = 0; j < system.variableCount(); j++) {
            model.addVariable()
                    .lower(finite(system.lower(j)))
                    .upper(finite(system.upper(j)))
                    .integer(system.isInteger(j))
                    .weight(costs[j]);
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
        if (result.getState().isOptimal()) {
            return system.optimal(result.toRawCopy1D(), result.getValue());
        }
        return switch (result.getState()) {
            case INFEASIBLE -> system.answer(system.infeasible());
            case UNBOUNDED -> system.unbounded();
            case FEASIBLE -> system.answer(system.feasible(result.toRawCopy1D()));
            default -> system.answer(new Answer.NoClaim(result.getState().name()));
        };
    }

    private static BigDecimal finite(double side) {
        return Double.isFinite(side) ? new BigDecimal(side) : null;
    }

    static Answer hipparchus(DoubleSystem system) {
        return hipparchusOptimum(system).answer();
    }

    /** It knows no integers. */
    static AnswerFile hipparchusOptimum(DoubleSystem system) {
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int j = 0; j < system.variableCount(); j++) {
            double[] unit = new double[system.variableCount()];
            unit[j] = 1;
            add(constraints, unit, system.lower(j), system.upper(j));
        }
        for (int i = 0; i < system.rowCount(); i++) {
            add(constraints, system.row(i), system.rowLower(i), system.rowUpper(i));
        }
        try {
            PointValuePair best = new SimplexSolver()
                    .optimize(
                            new LinearObjectiveFunction(system.costs(), 0),
                            new LinearConstraintSet(constraints),
                            new MaxIter(10_000));
            return system.optimal(best.getPoint(), best.getValue());
        } catch (MathIllegalStateException e) {
            if (e.getSpecifier() == LocalizedOptimFormats.UNBOUNDED_SOLUTION) {
                return system.unbounded();
            }
            return system.answer(
                    e.getSpecifier() == LocalizedOptimFormats.NO_FEASIBLE_SOLUTION
                            ? system.infeasible()
                            : new Answer.NoClaim(e.getMessage()));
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
