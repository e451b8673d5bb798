package org.ellcert.engine.internal.question.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.limits.Workers;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.lp.warm.WarmLp;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.ellcert.verify.shared.proof.PriceProof;
import org.ellcert.verify.shared.proof.ProvedPrices;

/**
 * Finds the one-sided slopes of a linear program's optimum in a row's right-hand side, and how far they hold. A slope is
 * the least cost of a direction in the tangent cone at the optimum. Its dual solution stays optimal for as long as the
 * face that is complementary to it lets the row move. Both are programs with the model's own matrix.
 */
public final class SlopeSearch {
    private final Model model;
    private final Program program;
    private final int n;
    private final Rational[] optimum;
    private final Rational[] activities;
    private final Interval[] cone;

    /** Takes a linear program and an optimal point. */
    public SlopeSearch(Model model, PointCertificate point) {
        this.model = model;
        program = Program.withObjective(model);
        n = program.variableCount();
        optimum = Points.inModelOrder(model, point);
        activities = new Rational[program.size()];
        Arrays.setAll(activities, k -> k < n ? optimum[k] : program.activity(k - n, optimum));
        cone = new Interval[activities.length];
        Arrays.setAll(
                cone,
                k -> new Interval(
                        activities[k].equals(program.intervals()[k].lower()) ? Rational.ZERO : null,
                        activities[k].equals(program.intervals()[k].upper()) ? Rational.ZERO : null));
    }

    /** Proves the slopes of the rows, each of which has a finite side, as far as it gets before it is interrupted. */
    public void run(ProvedPrices proved, List<String> rows, Function<Program, WarmLp> warm, int threads) {
        WarmLp base = warm.apply(program);
        base.warmUp();
        Workers.forEach(rows.size(), threads, t -> {
            int i = model.rowIndex(rows.get(t)).orElseThrow();
            Interval sides = program.intervals()[n + i];
            boolean upper = sides.lower() == null || (sides.upper() != null && cone[n + i].lower() == null);
            proved.add(new PriceProof.RowProof(
                    Inequality.ofRow(rows.get(t), upper ? Side.UPPER : Side.LOWER),
                    slope(base, i, -1),
                    slope(base, i, 1)));
        });
    }

    private static Witness solve(WarmLp base, Program variant) {
        WarmLp lp = base.copy(new Ledger(Options.defaults()));
        lp.setSidesAndCosts(variant);
        return lp.witness();
    }

    /** The way is +1 for a rising side, and −1 for a falling one. */
    private PriceProof.Slope slope(WarmLp base, int i, int way) {
        int k = n + i;
        Interval[] directions = cone.clone();
        directions[k] = new Interval(
                cone[k].lower() == null ? null : Rational.of(way), cone[k].upper() == null ? null : Rational.of(way));
        Witness steepest = solve(base, program.withIntervals(directions));
        if (steepest instanceof Witness.Farkas proof) {
            // The tight sides add up to way × t ≤ 0.
            Rational[] weights = times(proof.multipliers(), Rational.ONE.divide(proof.multipliers()[k].abs()));
            return new PriceProof.Slope(
                    Optional.empty(),
                    List.of(),
                    ObjectiveCertificate.optimal(
                            Rational.ZERO,
                            Certificates.point(model, optimum),
                            Certificates.multipliers(model, weights)));
        }
        Rational[] dual =
                steepest instanceof Witness.Enclosure both ? both.multipliers() : Fractions.zeros(program.size());
        Rational rate = Fractions.lowestTerms(model.objective().isMaximized() ? dual[k] : dual[k].negate());
        Model shifted = DerivedModels.shifted(model, i, rate);
        return new PriceProof.Slope(
                Optional.of(rate), Certificates.multipliers(model, dual), reach(base, shifted, i, way, dual));
    }

    private static Rational[] times(Rational[] values, Rational factor) {
        return Arrays.stream(values)
                .map(value -> Fractions.shortened(Arithmetic.product(value, factor)))
                .toArray(Rational[]::new);
    }

    private ObjectiveCertificate reach(WarmLp base, Model shifted, int i, int way, Rational[] dual) {
        int k = n + i;
        // The side that the row's activity follows: the one that has a price, or else the one that comes after it.
        int followed = dual[k].signum() != 0 ? dual[k].signum() : -way;
        Rational side = program.intervals()[k].side(followed > 0 ? Side.UPPER : Side.LOWER);
        if (side == null) {
            return unbounded(shifted, Fractions.zeros(n), Rational.of(way));
        }
        Program face = face(i, way, dual);
        Witness furthest = solve(base, face);
        if (face.hasCosts() && furthest instanceof Witness.Point) {
            Rational[] ray =
                    ((Witness.Point) new Solver(new Ledger(Options.defaults())).decide(face.improvingRays())).values();
            return unbounded(shifted, ray, program.activity(i, ray));
        }
        Rational[] point = furthest instanceof Witness.Enclosure both ? both.values() : optimum;
        Rational[] weights = furthest instanceof Witness.Enclosure both
                ? both.multipliers().clone()
                : Fractions.zeros(program.size());
        Rational shift = Fractions.lowestTerms(Arithmetic.difference(program.activity(i, point), side));
        weights[k] = Rational.of(-way);
        return ObjectiveCertificate.optimal(shift, withShift(shifted, point, shift), signsMended(weights, dual));
    }

    /** Returns the program that moves row i furthest that way, among the points that are complementary to the dual. */
    private Program face(int i, int way, Rational[] dual) {
        Interval[] held = program.intervals().clone();
        Arrays.setAll(
                held,
                k -> k == n + i ? Interval.FREE : dual[k].signum() == 0 ? held[k] : Interval.exactly(activities[k]));
        Rational[] costs = Fractions.zeros(n);
        for (int e = 0; e < program.columns()[i].length; e++) {
            costs[program.columns()[i][e]] = way > 0 ? program.entries()[i][e].negate() : program.entries()[i][e];
        }
        return program.withIntervals(held).withCosts(costs);
    }

    /**
     * A slab that was held at a side may have a weight of the wrong sign. The dual solution and the objective's row add
     * up to 0 ≤ 0, so enough of that sum mends every sign.
     */
    private List<Multiplier> signsMended(Rational[] weights, Rational[] dual) {
        Rational enough = Rational.ZERO;
        for (int k = 0; k < weights.length; k++) {
            if (dual[k].signum() * weights[k].signum() < 0) {
                enough = Collections.max(List.of(
                        enough,
                        Fractions.whole(Arithmetic.quotient(weights[k], dual[k]).abs(), 1)));
            }
        }
        Rational[] sum = times(dual, enough);
        Arrays.setAll(sum, k -> Fractions.shortened(Arithmetic.sum(sum[k], weights[k])));
        List<Multiplier> multipliers = new ArrayList<>(Certificates.multipliers(model, sum));
        if (enough.signum() > 0) {
            multipliers.add(new Multiplier(DerivedModels.objectiveSide(model), enough));
        }
        return multipliers;
    }

    private ObjectiveCertificate unbounded(Model shifted, Rational[] ray, Rational shift) {
        return ObjectiveCertificate.unbounded(
                Certificates.point(model, optimum),
                withShift(shifted, ray, shift).point());
    }

    private PointCertificate withShift(Model shifted, Rational[] values, Rational shift) {
        Rational[] all = Arrays.copyOf(values, n + 1);
        all[n] = shift;
        return Certificates.point(shifted, all);
    }
}
