package org.ellcert.engine.internal.question.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.algebra.exact.RationalSum;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The linear program that minimises z, where some rows of a model are each loosened by their weight times z. Its
 * optimal basic dual solution is the vertex of the polyhedron of Farkas multipliers with the least weighted sum, and so
 * an irreducible conflict (Gleeson and Ryan, 1990).
 *
 * <p>A bound is loosened by substituting y′ − z or y′ + z for its variable y, so that it stays a bound. Only a variable
 * with two finite bounds needs an extra row.
 */
final class LoosenedProgram {
    /**
     * An optimum in the model's own terms.
     *
     * @param point of the variables that the rows use
     */
    record Solution(Rational z, PointCertificate point, FarkasCertificate multipliers) {}

    private final Model model;
    private final boolean bounds;

    /** The program's variables are z, then those of the model that it needs. */
    private final List<Interval> ranges = new ArrayList<>();

    private final IntList originals = new IntList();
    private final int[] positions;

    // Each row of the program is one side of a row or bound of the model, whose position is in slabs.
    private final List<int[]> columns = new ArrayList<>();
    private final List<Rational[]> entries = new ArrayList<>();
    private final List<Interval> sides = new ArrayList<>();
    private final IntList slabs = new IntList();

    private LoosenedProgram(Model model, boolean bounds, Interval range) {
        this.model = model;
        this.bounds = bounds;
        positions = new int[model.variables().size()];
        ranges.add(range);
        originals.add(-1);
    }

    /** Loosens every side and bound by z. */
    static LoosenedProgram ofEverything(Model model) {
        LoosenedProgram program = new LoosenedProgram(model, true, Interval.FREE);
        for (int j = 0; j < model.variables().size(); j++) {
            program.position(j);
        }
        for (int i = 0; i < model.rows().size(); i++) {
            program.addSides(i, Rational.ONE);
        }
        return program;
    }

    /**
     * Loosens each row that has a weight by z ≥ 0 times that weight. Other rows are left out, and bounds stay as they
     * are.
     */
    static LoosenedProgram ofRows(Model model, NavigableMap<Integer, Rational> weights) {
        LoosenedProgram program = new LoosenedProgram(model, false, Interval.NONNEGATIVE);
        weights.forEach(program::addSides);
        return program;
    }

    /** Returns the factor of z in y = y′ + shift × z. */
    private int shift(int j) {
        Interval interval = model.variables().get(j).bounds();
        return !bounds ? 0 : interval.lower() != null ? -1 : interval.upper() != null ? 1 : 0;
    }

    private int position(int j) {
        if (positions[j] == 0) {
            Interval interval = model.variables().get(j).bounds();
            positions[j] = ranges.size();
            originals.add(j);
            ranges.add(shift(j) < 0 ? interval.with(Side.UPPER, null) : interval);
            if (shift(j) < 0) {
                addSide(j, Terms.unit(j), interval, Side.UPPER, Rational.ONE);
            }
        }
        return positions[j];
    }

    private void addSides(int i, Rational weight) {
        Checkpoint.poll();
        Row row = model.rows().get(i);
        for (Side side : Side.values()) {
            addSide(positions.length + i, row.terms(), row.sides(), side, weight);
        }
    }

    private void addSide(int slab, Terms terms, Interval interval, Side side, Rational weight) {
        if (interval.side(side) == null) {
            return;
        }
        int[] at = new int[terms.size() + 1];
        Rational[] coefficients = new Rational[at.length];
        RationalSum ofZ = new RationalSum().add(side == Side.UPPER ? weight.negate() : weight);
        for (int k = 0; k < terms.size(); k++) {
            at[k] = position(terms.variable(k));
            coefficients[k] = terms.coefficient(k);
            ofZ.add(terms.coefficient(k), Rational.of(shift(terms.variable(k))));
        }
        coefficients[terms.size()] = ofZ.value().lowestTerms();
        int size = terms.size() + Math.abs(coefficients[terms.size()].signum());
        columns.add(Arrays.copyOf(at, size));
        entries.add(Arrays.copyOf(coefficients, size));
        sides.add(Interval.FREE.with(side, interval.side(side)));
        slabs.add(slab);
    }

    /** Returns what one pivot costs, roughly. */
    long size() {
        return ranges.size() + columns.stream().mapToLong(row -> 4 + row.length).sum();
    }

    private Program program() {
        Rational[] costs = Fractions.zeros(ranges.size());
        costs[0] = Rational.ONE;
        return new Program(
                columns.toArray(int[][]::new),
                entries.toArray(Rational[][]::new),
                Stream.concat(ranges.stream(), sides.stream()).toArray(Interval[]::new),
                costs);
    }

    /** Solves exactly. The optimum must be finite. */
    Solution solve(Solver solver) {
        return solution((Witness.Enclosure) solver.minimise(program()));
    }

    /** Solves exactly to a vertex, starting from a guess at the model's variables and at z. */
    Solution solve(Solver solver, double[] guess, double z, Runnable onPivot) {
        double[] start = new double[ranges.size()];
        Arrays.setAll(start, k -> k == 0 ? z : guess[originals.get(k)] - shift(originals.get(k)) * z);
        return solution((Witness.Enclosure) solver.minimiseFrom(program(), start, onPivot));
    }

    private Solution solution(Witness.Enclosure optimum) {
        Rational z = optimum.values()[0];
        int width = ranges.size();
        List<Multiplier> multipliers = new ArrayList<>();
        for (int r = 0; r < slabs.size(); r++) {
            weigh(slabs.get(r), optimum.multipliers()[width + r], multipliers);
        }
        Map<String, Rational> point = new LinkedHashMap<>();
        for (int k = 1; k < width; k++) {
            int j = originals.get(k);
            weigh(j, optimum.multipliers()[k], multipliers);
            point.put(
                    model.variables().get(j).name(),
                    Arithmetic.sum(optimum.values()[k], Arithmetic.product(Rational.of(shift(j)), z)));
        }
        return new Solution(z, new PointCertificate(point), Certificates.inLowestIntegers(multipliers));
    }

    private void weigh(int slab, Rational signed, List<Multiplier> multipliers) {
        if (signed.signum() != 0) {
            multipliers.add(new Multiplier(
                    Certificates.inequality(model, slab, signed.signum() > 0 ? Side.UPPER : Side.LOWER), signed.abs()));
        }
    }
}
