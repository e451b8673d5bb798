package org.ellcert.engine.internal.mip.solver;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.lp.program.Certificates;
import org.ellcert.engine.internal.lp.program.Folding;
import org.ellcert.engine.internal.lp.program.Folding.Seat;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.warm.WarmLp;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/**
 * Tries a model without one set of conditions after another, on one warm LP. A condition is an {@link Inequality}, or
 * the name of an integer variable. Integrality is tried by a plain depth-first search in doubles, with no cuts and no
 * proof, which is far cheaper than the real one on the small systems that conflicts are. Its results only steer.
 */
public final class Trials {
    /** What a search believes. */
    public enum Result {
        FEASIBLE,
        INFEASIBLE,
        UNKNOWN
    }

    private static final double WHOLE = 1e-6;
    private static final int MOST_DEPTH = 150;

    // Work is nodes times the program's size. Beyond these limits the real search, with its cuts, is the faster one.
    private static final long MOST_WORK_A_SEARCH = 300_000;
    private static final long MOST_WORK_IN_SIEVES = 2_000_000;

    private final Model model;
    private final Folding folding;
    private final WarmLp lp;
    private final int size;
    private final Map<Inequality, Seat> seats = new HashMap<>();
    private final BitSet integers = new BitSet();

    /** How often branching on each variable has been part of a refutation. */
    private final int[] uses;

    private Set<Object> dropped = Set.of();

    /** Whether a sieve can still achieve anything. */
    private boolean sieving = true;

    private long nodes;
    private long lastNode;

    /** The solution of the last search, or null if it found none. */
    private double @Nullable [] solution;

    /** For each condition that a sieve has kept, the solution that it found without it, if any. */
    private final Map<Object, double @Nullable []> solutions = new HashMap<>();

    /** What the last refutation rests on: the index of each folded side, and beyond those the integer variables. */
    private BitSet premises = new BitSet();

    public Trials(Model model, Ledger ledger) {
        this.model = model;
        folding = new Folding(Program.of(model));
        lp = new WarmLp(folding.program(), ledger);
        size = folding.program().size();
        folding.seats().forEach(seat -> seats.put(seat.original().in(model), seat));
        uses = new int[model.variables().size()];
        IntStream.range(0, uses.length)
                .filter(j -> model.variables().get(j).integer())
                .forEach(integers::set);
    }

    /** Leaves out these conditions, and puts all others back. */
    public void drop(Collection<?> conditions) {
        Set<Object> before = dropped;
        dropped = new HashSet<>(conditions);
        before.stream().filter(condition -> !dropped.contains(condition)).forEach(condition -> set(condition, true));
        dropped.stream().filter(condition -> !before.contains(condition)).forEach(condition -> set(condition, false));
    }

    private void set(Object condition, boolean holds) {
        if (condition instanceof Inequality side) {
            SlabSide folded = requireNonNull(seats.get(side)).folded();
            lp.setSides(
                    folded.slab(),
                    lp.sides(folded.slab()).with(folded.side(), holds ? folded.value(folding.program()) : null));
        } else {
            integers.set(variable(condition), holds);
        }
    }

    private int variable(Object name) {
        return model.variableIndex((String) name).orElseThrow();
    }

    /**
     * Returns an exact proof that the relaxation is infeasible, if it is.
     *
     * @param faintToo whether to look for one even if doubles see a solution
     */
    public Optional<FarkasCertificate> farkas(boolean faintToo) {
        return (faintToo || lp.solve() == Simplex.Status.INFEASIBLE) && lp.witness() instanceof Witness.Farkas proof
                ? Optional.of(SlabSide.certificate(model, folding.weights(proof.multipliers())))
                : Optional.empty();
    }

    /** Returns an exact solution with the whole values that the last search found, if there is one. */
    public Optional<PointCertificate> point() {
        return completed(solution);
    }

    /** Does the same with the values that a sieve found when it tried without this condition. */
    public Optional<PointCertificate> pointWithout(Object condition) {
        return completed(solutions.get(condition));
    }

    private Optional<PointCertificate> completed(double @Nullable [] found) {
        if (found == null) {
            return Optional.empty();
        }
        Map<Integer, Interval> before = new LinkedHashMap<>();
        integers.stream().forEach(j -> before.put(j, lp.sides(j)));
        before.forEach((j, bounds) ->
                lp.setSides(j, Interval.exactly(Program.clamped(bounds, whole(Math.rint(found[j]))))));
        Witness witness = lp.witness();
        before.forEach(lp::setSides);
        return witness instanceof Witness.Point point
                ? Optional.of(Certificates.point(model, folding.point(point.values())))
                : Optional.empty();
    }

    private static Rational whole(double value) {
        return Rational.from(value, NumberReading.DOUBLE);
    }

    /** Searches for a solution with integrality, in at most so many nodes, or fewer if the model is large. */
    public Result search(long mostNodes) {
        lastNode = nodes + Math.min(mostNodes, 1 + MOST_WORK_A_SEARCH / Math.max(1, size));
        solution = null;
        BitSet refutation = refute(0);
        premises = refutation == null ? premises : refutation;
        return refutation != null ? Result.INFEASIBLE : solution != null ? Result.FEASIBLE : Result.UNKNOWN;
    }

    /** Returns the premises of a refutation of the present node, or null if it has a solution or the search gives up. */
    private @Nullable BitSet refute(int depth) {
        Checkpoint.poll();
        if (++nodes > lastNode || depth > MOST_DEPTH) {
            return null;
        }
        BitSet used = new BitSet();
        if (lp.solve() == Simplex.Status.INFEASIBLE) {
            for (int k = 0; k < size; k++) {
                if (lp.multiplier(k) != 0) {
                    used.set(SlabSide.under(k, lp.multiplier(k)).index());
                }
            }
            return used;
        }
        int j = fractional();
        if (j < 0) {
            solution = IntStream.range(0, uses.length).mapToDouble(lp::value).toArray();
            return null;
        }
        double value = lp.value(j);
        SlabSide nearer = SlabSide.under(j, value - Math.rint(value));
        for (SlabSide branch : List.of(nearer, SlabSide.under(j, -nearer.outwards()))) {
            BitSet below = refute(branch, branch.outwards() > 0 ? Math.floor(value) : Math.ceil(value), depth);
            if (below == null || !below.get(branch.index())) {
                // A refutation that does not use the branch holds for the other one too.
                return below;
            }
            below.clear(branch.index());
            used.or(below);
        }
        used.set(2 * size + j);
        uses[j]++;
        return used;
    }

    private @Nullable BitSet refute(SlabSide branch, double bound, int depth) {
        Interval before = lp.sides(branch.slab());
        Interval after = before.with(branch.side(), whole(bound));
        if (Sides.areCrossed(after)) {
            BitSet both = new BitSet();
            Stream.of(Side.values()).forEach(side -> both.set(new SlabSide(branch.slab(), side).index()));
            return both;
        }
        lp.setSides(branch.slab(), after);
        BitSet below = refute(depth + 1);
        lp.setSides(branch.slab(), before);
        return below;
    }

    /** Returns the variable to branch on, or −1 if all are whole. */
    private int fractional() {
        int best = -1;
        double bestScore = 0;
        for (int j = integers.nextSetBit(0); j >= 0; j = integers.nextSetBit(j + 1)) {
            double distance = Math.abs(lp.value(j) - Math.rint(lp.value(j)));
            if (distance > WHOLE && distance * (1 + uses[j]) > bestScore) {
                best = j;
                bestScore = distance * (1 + uses[j]);
            }
        }
        return best;
    }

    /**
     * The deletion filter in doubles. It drops, beside what is dropped already, as many of the conditions as leave the
     * model infeasible, and returns them.
     */
    public <T> List<T> sieve(List<T> conditions, long mostNodes) {
        BooleanSupplier affordable = () -> nodes * size < MOST_WORK_IN_SIEVES;
        sieving = sieving && affordable.getAsBoolean() && search(mostNodes) == Result.INFEASIBLE;
        if (sieving) {
            dropUnused(conditions);
            for (T condition : conditions) {
                Set<Object> before = dropped;
                if (affordable.getAsBoolean() && !before.contains(condition)) {
                    dropToo(Stream.of(condition));
                    if (search(mostNodes) == Result.INFEASIBLE) {
                        dropUnused(conditions);
                    } else {
                        solutions.put(condition, solution);
                        drop(before);
                    }
                }
            }
        }
        return conditions.stream().filter(dropped::contains).toList();
    }

    private void dropUnused(List<?> conditions) {
        dropToo(conditions.stream()
                .filter(condition -> !premises.get(
                        condition instanceof Inequality side
                                ? requireNonNull(seats.get(side)).folded().index()
                                : 2 * size + variable(condition))));
    }

    private void dropToo(Stream<?> more) {
        drop(Stream.concat(dropped.stream(), more).toList());
    }
}
