package org.ellcert.engine.internal.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.ellcert.engine.internal.exact.Certificates;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.lift.Face;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.search.Candidate.Belief;
import org.ellcert.engine.internal.simplex.Pivoting;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.rules.ExactVector;
import org.ellcert.verify.internal.rules.PointRule;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/**
 * The linear program: minimise z, where some rows of a model are each loosened by their weight times z. Its optimal
 * multipliers are a vertex of the cone of proofs, the one of least weighted sum (Gleeson and Ryan, 1990).
 *
 * <p>Bounds stay bounds. To loosen one by z, its variable y is replaced by y′ ∓ z.
 */
final class Loosening {
    /**
     * An optimum in the model's own terms.
     *
     * @param point of the variables that the rows use
     */
    record Solution(Rational z, PointCertificate point, FarkasCertificate multipliers) {}

    private final Model model;
    private final boolean bounds;

    /** The program's variables are z, then those of the model that it needs. */
    private final List<Variable> variables = new ArrayList<>();

    private final List<Integer> originals = new ArrayList<>();
    private final int[] positions;
    private final List<Row> rows = new ArrayList<>();
    private final Map<Inequality, Inequality> meanings = new HashMap<>();

    private Loosening(Model model, boolean bounds, Interval range) {
        this.model = model;
        this.bounds = bounds;
        positions = new int[model.variables().size()];
        variables.add(new Variable("z", range));
        originals.add(-1);
    }

    /** Loosens every side and bound by z. */
    static Loosening ofEverything(Model model) {
        Loosening program = new Loosening(model, true, Interval.FREE);
        for (int j = 0; j < model.variables().size(); j++) {
            program.position(j);
        }
        model.rows().forEach(row -> program.addSides(row, Rational.ONE));
        return program;
    }

    /** Loosens the rows that have a weight, by z ≥ 0 times that, and leaves the other rows out. */
    static Loosening ofRows(Model model, NavigableMap<Integer, Rational> weights) {
        Loosening program = new Loosening(model, false, Interval.NONNEGATIVE);
        weights.forEach((i, weight) -> program.addSides(model.rows().get(i), weight));
        return program;
    }

    /** Returns the factor of z in y = y′ + shift × z. */
    private int shift(int j) {
        Interval interval = model.variables().get(j).bounds();
        return !bounds ? 0 : interval.lower() != null ? -1 : interval.upper() != null ? 1 : 0;
    }

    private int position(int j) {
        if (positions[j] == 0) {
            Variable variable = model.variables().get(j);
            Interval interval = variable.bounds();
            String name = Integer.toString(j);
            positions[j] = variables.size();
            originals.add(j);
            variables.add(new Variable(name, shift(j) < 0 ? interval.with(Side.UPPER, null) : interval));
            for (Side side : Side.values()) {
                meanings.put(Inequality.ofVariable(name, side), Inequality.ofVariable(variable.name(), side));
            }
            if (shift(j) < 0) {
                addSide(Terms.unit(j), interval, Inequality.ofVariable(variable.name(), Side.UPPER), Rational.ONE);
            }
        }
        return positions[j];
    }

    private void addSides(Row row, Rational weight) {
        Checkpoint.poll();
        for (Side side : Side.values()) {
            addSide(row.terms(), row.sides(), Inequality.ofRow(row.name(), side), weight);
        }
    }

    private void addSide(Terms terms, Interval interval, Inequality meaning, Rational weight) {
        Side side = meaning.side();
        if (interval.side(side) == null) {
            return;
        }
        int[] at = new int[terms.size() + 1];
        Rational[] coefficients = new Rational[at.length];
        Rational ofZ = side == Side.UPPER ? weight.negate() : weight;
        for (int k = 0; k < terms.size(); k++) {
            int shift = shift(terms.variable(k));
            at[k + 1] = position(terms.variable(k));
            coefficients[k + 1] = terms.coefficient(k);
            ofZ = shift == 0
                    ? ofZ
                    : ofZ.add(
                            shift > 0
                                    ? terms.coefficient(k)
                                    : terms.coefficient(k).negate());
        }
        coefficients[0] = ofZ;
        String name = Integer.toString(rows.size());
        rows.add(new Row(name, Terms.of(at, coefficients, at.length), Interval.FREE.with(side, interval.side(side))));
        meanings.put(Inequality.ofRow(name, side), meaning);
    }

    /** Returns what one pivot costs, roughly. */
    long size() {
        return variables.size()
                + rows.stream().mapToLong(row -> 4 + row.terms().size()).sum();
    }

    /** Solves exactly, from a guess at the model's variables and at z. The optimum must be finite. */
    Solution solve(double[] guess, double z, Runnable onPivot) {
        Problem program = new Problem(Model.of(variables, rows, Origin.CODE));
        double[] start = new double[variables.size()];
        Arrays.setAll(start, k -> k == 0 ? z : guess[originals.get(k)] - shift(originals.get(k)) * z);
        Candidate candidate = program.scaling().apply(new Candidate(Belief.NONE, start, new double[program.size()]));
        Pivoting.Optimum optimum = new Pivoting(Face.of(program, candidate), onPivot).minimise(0);
        List<Multiplier> multipliers = new ArrayList<>();
        for (Multiplier multiplier :
                Certificates.farkas(program, optimum.prices(), k -> k == 0).multipliers()) {
            multipliers.add(new Multiplier(
                    meanings.getOrDefault(multiplier.inequality(), multiplier.inequality()), multiplier.value()));
        }
        ExactVector values = PointRule.inModelOrder(program.model(), optimum.point());
        return new Solution(values.get(0), point(values), new FarkasCertificate(multipliers));
    }

    private PointCertificate point(ExactVector values) {
        Map<String, Rational> point = new LinkedHashMap<>();
        for (int k = 1; k < variables.size(); k++) {
            int j = originals.get(k);
            BigInteger numerator =
                    values.numerators()[k].add(values.numerators()[0].multiply(BigInteger.valueOf(shift(j))));
            point.put(model.variables().get(j).name(), Rational.of(numerator, values.denominator()));
        }
        return new PointCertificate(point);
    }
}
