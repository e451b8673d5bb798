package org.ellcert.engine.internal.question.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.limits.Workers;
import org.ellcert.engine.internal.lp.program.Candidates;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.lp.warm.WarmLp;
import org.ellcert.engine.internal.mip.solver.IntegerSolver;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.ProvedFacts;
import org.ellcert.verify.shared.proof.ProvedRanges;
import org.ellcert.verify.shared.proof.RangeProof;

/**
 * Finds how far variables and rows can go. Each end is the optimum of a warm LP with one more objective. With integers,
 * those optima come first as valid bounds, and branch and bound then makes them tight one by one.
 */
public final class RangeSearch {
    /** So many ends share a warm LP and their points. The batches do not depend on the number of threads. */
    private static final int BATCH = 64;

    private final ProvedRanges proved;
    private final Model scope;
    private final Program program;
    private final Options options;
    private final Thread caller = Thread.currentThread();

    private record Known(Rational[] values, PointCertificate solution) {}

    public RangeSearch(ProvedRanges proved, Options options) {
        this.proved = proved;
        this.options = options;
        scope = proved.scope();
        program = Program.of(scope);
    }

    /**
     * Proves the relaxation's bounds, which hold whether or not there is a solution. An end without a bound is left open.
     *
     * @param warm makes a warm LP of the scope's program
     * @param reach whether a whole point of the relaxation may show that a bound is tight
     */
    public void relax(List<Inequality> sides, Function<Program, WarmLp> warm, int threads, boolean reach) {
        if (program.crossedSlab() < 0) {
            relax(sides, List.of(), warm, threads, reach);
        }
    }

    /** Makes the ends tight, given a solution of the scope, as far as it gets before it is interrupted. */
    public void run(List<Inequality> sides, PointCertificate solution, Function<Program, WarmLp> warm, int threads) {
        Known first = new Known(Points.inModelOrder(scope, solution), solution);
        List<Inequality> open =
                loose(sides).filter(side -> !isAtOwnSide(side, first)).toList();
        relax(
                open.stream().filter(side -> proved.extreme(side).isEmpty()).toList(),
                List.of(first),
                warm,
                threads,
                true);
        if (Relaxations.hasIntegers(scope)) {
            List<Inequality> loose = loose(open).toList();
            Workers.forEach(loose.size(), threads, k -> branch(loose.get(k), Candidates.image(first.values)));
        }
    }

    private Stream<Inequality> loose(List<Inequality> sides) {
        return sides.stream()
                .filter(side -> proved.extreme(side).filter(Extreme::tight).isEmpty());
    }

    private void relax(
            List<Inequality> open, List<Known> given, Function<Program, WarmLp> warm, int threads, boolean reach) {
        if (open.isEmpty()) {
            return;
        }
        WarmLp base = warm.apply(program);
        base.warmUp();
        Workers.forEach((open.size() + BATCH - 1) / BATCH, threads, batch -> {
            WarmLp lp = base.copy(new Ledger(ownOptions()));
            List<Known> known = new ArrayList<>(given);
            for (Inequality side : open.subList(batch * BATCH, Math.min(open.size(), (batch + 1) * BATCH))) {
                if (known.stream().noneMatch(point -> isAtOwnSide(side, point))) {
                    relax(side, lp, known, reach);
                }
            }
        });
    }

    /** Listeners are called on the caller's thread alone. */
    private Options ownOptions() {
        return Thread.currentThread().equals(caller) ? Limits.forSubproblem(options) : Options.defaults();
    }

    private Terms terms(Inequality side) {
        return scope.rowOf(side).orElseThrow().terms();
    }

    /** Proves an end without a search, if a solution is at the side that the model itself states. */
    private boolean isAtOwnSide(Inequality side, Known point) {
        Checkpoint.poll();
        return Sides.value(scope, side)
                .filter(own -> own.equals(Points.activity(terms(side), point.values)))
                .map(own -> new RangeProof.Sum(own, List.of(new Multiplier(side, Rational.ONE))))
                .filter(sum -> proved.add(new RangeProof.End(side, sum, Optional.of(point.solution))))
                .isPresent();
    }

    private void relax(Inequality side, WarmLp lp, List<Known> known, boolean reach) {
        Program towards = Program.withObjective(DerivedModels.towards(scope, side), program);
        lp.setSidesAndCosts(towards);
        Witness witness = lp.witness();
        if (witness instanceof Witness.Farkas) {
            return;
        }
        if (towards.hasCosts() && witness instanceof Witness.Point) {
            if (!known.isEmpty()
                    && new Solver(new Ledger(ownOptions())).decide(towards.improvingRays())
                            instanceof Witness.Point ray) {
                RangeProof.Ray direction =
                        new RangeProof.Ray(Certificates.point(scope, Certificates.inLowestIntegers(ray.values())));
                proved.add(new RangeProof.End(side, direction, Optional.of(known.get(0).solution)));
            }
            return;
        }
        Rational[] values =
                witness instanceof Witness.Enclosure both ? both.values() : ((Witness.Point) witness).values();
        Rational bound = Fractions.lowestTerms(Points.activity(terms(side), values));
        Optional<PointCertificate> reached = known.stream()
                .filter(point -> bound.equals(Points.activity(terms(side), point.values)))
                .findFirst()
                .or(() -> reach ? learn(values, known) : Optional.empty())
                .map(Known::solution);
        List<Multiplier> multipliers = witness instanceof Witness.Enclosure both
                ? Certificates.multipliers(scope, both.multipliers())
                : List.of();
        proved.add(new RangeProof.End(side, new RangeProof.Sum(bound, multipliers), reached));
    }

    private Optional<Known> learn(Rational[] values, List<Known> known) {
        if (IntStream.range(0, values.length)
                .anyMatch(j -> scope.variables().get(j).integer() && !Points.isWhole(values[j]))) {
            return Optional.empty();
        }
        Known point = new Known(values, Certificates.point(scope, values));
        known.add(point);
        return Optional.of(point);
    }

    private void branch(Inequality side, double[] guess) {
        ProvedFacts facts = IntegerSolver.optimize(
                        DerivedModels.towards(scope, side), Rational.ZERO, ownOptions(), guess)
                .facts();
        Checkpoint.poll();
        facts.integerProof()
                .map(proof -> (Proof) proof.certificate())
                .filter(proof -> proof.verdict() == IntegerVerdict.OPTIMAL)
                .ifPresent(proof -> proved.add(new RangeProof.End(side, new RangeProof.Steps(proof), proof.point())));
    }
}
