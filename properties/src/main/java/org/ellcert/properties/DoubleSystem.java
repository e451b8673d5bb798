package org.ellcert.properties;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerFile;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/** A system as the solver under test sees it, in doubles and without its verdict, and the ways to answer it. */
public final class DoubleSystem {
    private final Model model;

    DoubleSystem(Model model) {
        this.model = model;
    }

    /** Returns the exact model, for a solver that reads files or rationals. */
    public Model model() {
        return model;
    }

    /** Writes the model as MPS or LP, by the file's extension. In MPS, long numbers take a form that Clp and CBC read too. */
    public void write(Path file) throws IOException {
        ModelFiles.write(model, file);
    }

    /** Returns the number of variables. */
    public int variableCount() {
        return model.variables().size();
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return model.rows().size();
    }

    /** Returns a row's coefficients, one for each variable. */
    public double[] row(int row) {
        return dense(model.rows().get(row).terms());
    }

    private double[] dense(Terms terms) {
        double[] coefficients = new double[variableCount()];
        for (int k = 0; k < terms.size(); k++) {
            coefficients[terms.variable(k)] = terms.coefficient(k).doubleValue();
        }
        return coefficients;
    }

    /** Returns a row's lower side, or −∞. */
    public double rowLower(int row) {
        return side(model.rows().get(row).sides(), Side.LOWER);
    }

    /** Returns a row's upper side, or +∞. */
    public double rowUpper(int row) {
        return side(model.rows().get(row).sides(), Side.UPPER);
    }

    /** Returns a variable's lower bound, or −∞. */
    public double lower(int variable) {
        return side(model.variables().get(variable).bounds(), Side.LOWER);
    }

    /** Returns a variable's upper bound, or +∞. */
    public double upper(int variable) {
        return side(model.variables().get(variable).bounds(), Side.UPPER);
    }

    /** Returns whether a variable must be whole. */
    public boolean isInteger(int variable) {
        return model.variables().get(variable).integer();
    }

    /** Returns the objective's coefficients, one for each variable. All of {@link Problems} minimise, and have no constant, but a model that you pass to {@link OptimizerContract#judge} may {@linkplain #isMaximized() maximise}. */
    public double[] costs() {
        return dense(model.objective().terms());
    }

    /** Returns whether the objective is to be maximised. */
    public boolean isMaximized() {
        return model.objective().isMaximized();
    }

    /** Answers an {@link OptimizerContract} that this point is optimal, and has this objective value. */
    public AnswerFile optimal(double[] point, double objective) {
        return AnswerFile.ofOptimum(
                model, ((Answer.Point) feasible(point)).values(), Rational.from(objective, NumberReading.DOUBLE));
    }

    /** Answers an {@link OptimizerContract} that the objective is unbounded. */
    public AnswerFile unbounded() {
        return AnswerFile.ofUnboundedness(model);
    }

    /** Gives an {@link OptimizerContract} an answer that says nothing about the objective, such as {@link #infeasible()}. */
    public AnswerFile answer(Answer answer) {
        return AnswerFile.of(model, answer);
    }

    /** Answers that the system is feasible, with a value for each variable. */
    public Answer feasible(double[] point) {
        return new Answer.Point(
                named(model.variables().stream().map(Variable::name).toList(), point));
    }

    /** Answers that the system is infeasible. */
    public Answer infeasible() {
        return new Answer.Claim(Verdict.INFEASIBLE);
    }

    /** Answers that the system is infeasible, with a Farkas multiplier for each row, under either sign convention. */
    public Answer infeasible(double[] ray) {
        return new Answer.Ray(named(model.rows().stream().map(Row::name).toList(), ray));
    }

    private static Map<String, Rational> named(List<String> names, double[] values) {
        if (values.length != names.size()) {
            throw new IllegalArgumentException("expected " + names.size() + " values, not " + values.length);
        }
        Map<String, Rational> named = new LinkedHashMap<>();
        for (int k = 0; k < values.length; k++) {
            named.put(names.get(k), Rational.from(values[k], NumberReading.DOUBLE));
        }
        return named;
    }

    private static double side(Interval interval, Side side) {
        Rational value = interval.side(side);
        double infinity = side == Side.LOWER ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return value == null ? infinity : value.doubleValue();
    }
}
