package org.ellcert.engine.internal.question.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
 * The linear program of the margin: it minimises z, where every side and bound of a model is loosened by z.
 *
 * <p>A bound is loosened by substituting y′ − z or y′ + z for its variable y, so that it stays a bound. Only a variable
 * with two finite bounds needs an extra row.
 */
final class LoosenedProgram {
    /** An optimum in the model's own terms. */
    record Solution(PointCertificate point, FarkasCertificate multipliers) {}

    private final Model model;

    /** The program's variables are z, then those of the model. */
    private final List<Interval> ranges = new ArrayList<>(List.of(Interval.FREE));

    // Each row of the program is one side of a row or bound of the model, whose position is in slabs.
    private final List<int[]> columns = new ArrayList<>();
    private final List<Rational[]> entries = new ArrayList<>();
    private final List<Interval> sides = new ArrayList<>();
    private final IntList slabs = new IntList();

    LoosenedProgram(Model model) {
        this.model = model;
        int n = model.variables().size();
        for (int j = 0; j < n; j++) {
            Interval interval = model.variables().get(j).bounds();
            ranges.add(shift(j) < 0 ? interval.with(Side.UPPER, null) : interval);
            if (shift(j) < 0) {
                addSide(j, Terms.unit(j), interval, Side.UPPER);
            }
        }
        for (int i = 0; i < model.rows().size(); i++) {
            Checkpoint.poll();
            Row row = model.rows().get(i);
            for (Side side : Side.values()) {
                addSide(n + i, row.terms(), row.sides(), side);
            }
        }
    }

    /** Returns the factor of z in y = y′ + shift × z. */
    private int shift(int j) {
        Interval interval = model.variables().get(j).bounds();
        return interval.lower() != null ? -1 : interval.upper() != null ? 1 : 0;
    }

    private void addSide(int slab, Terms terms, Interval interval, Side side) {
        if (interval.side(side) == null) {
            return;
        }
        int[] at = new int[terms.size() + 1];
        Rational[] coefficients = new Rational[at.length];
        RationalSum ofZ = new RationalSum().add(Rational.of(side == Side.UPPER ? -1 : 1));
        for (int k = 0; k < terms.size(); k++) {
            at[k] = 1 + terms.variable(k);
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
        Witness.Enclosure optimum = (Witness.Enclosure) solver.minimise(program());
        Rational z = optimum.values()[0];
        int width = ranges.size();
        List<Multiplier> multipliers = new ArrayList<>();
        for (int r = 0; r < slabs.size(); r++) {
            weigh(slabs.get(r), optimum.multipliers()[width + r], multipliers);
        }
        Map<String, Rational> point = new LinkedHashMap<>();
        for (int k = 1; k < width; k++) {
            int j = k - 1;
            weigh(j, optimum.multipliers()[k], multipliers);
            point.put(
                    model.variables().get(j).name(),
                    Arithmetic.sum(optimum.values()[k], Arithmetic.product(Rational.of(shift(j)), z)));
        }
        return new Solution(new PointCertificate(point), Certificates.inLowestIntegers(multipliers));
    }

    private void weigh(int slab, Rational signed, List<Multiplier> multipliers) {
        if (signed.signum() != 0) {
            multipliers.add(new Multiplier(
                    Certificates.inequality(model, slab, signed.signum() > 0 ? Side.UPPER : Side.LOWER), signed.abs()));
        }
    }
}
