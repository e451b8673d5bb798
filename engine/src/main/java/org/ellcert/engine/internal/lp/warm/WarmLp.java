package org.ellcert.engine.internal.lp.warm;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.algebra.floating.SparseMatrix;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.program.Candidates;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.internal.lp.simplex.Pivoting;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.solver.Estimate;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/**
 * A linear program that is solved again and again while its sides, costs and rows change. The first solve goes through
 * presolve and the best method. Later ones try the last witness, then pivot from the last basis, and start afresh only
 * if the pivots cost more than that would. It is not thread-safe.
 */
public final class WarmLp {
    /** A fresh start costs about this much simplex work for each nonzero and slab. */
    private static final long FRESH_START = 1000;

    /** A kept point is tried as the optimum if its cost is within this share of that in doubles. */
    private static final double SAME_COST = 1e-9;

    private Ledger ledger;
    private final FloatLp floats;

    /** The present program. Its sides and costs are changed in place, unless {@link #program} has handed them out. */
    private Program program;

    private boolean handedOut = true;

    /** A problem with the present rows, whose sides and costs may be out of date. */
    private @Nullable Problem problem;

    /** The result of the last solve, until the next change. */
    private @Nullable Result result;

    /** The last exact witness, and what has changed since. */
    private final LastWitness last;

    /** What the last fresh start found, until the basis has been moved there. */
    private @Nullable Candidate target;

    private boolean started;
    private long patience;

    /** The candidate is in the program's own units. If pivots found it, it belongs to the present basis. */
    private record Result(Simplex.Status status, Candidate candidate, boolean byPivots) {}

    /** Takes a program in which no slab has crossed sides. */
    public WarmLp(Program program, Ledger ledger) {
        this.program = program;
        this.ledger = ledger;
        Slabs plain = program.image();
        floats = new FloatLp(plain, Candidates.image(program.costs()), this::pivoted);
        last = new LastWitness();
        patience = FirstBasis.INSTANT + FRESH_START * (plain.rows().nonzeros() + plain.size());
    }

    private WarmLp(WarmLp other, Ledger ledger) {
        this.ledger = ledger;
        program = other.program();
        floats = new FloatLp(other.floats, this::pivoted);
        last = other.last.copy();
        problem = other.problem;
        started = other.started;
        patience = other.patience;
    }

    /** Returns an independent copy with the same basis. Several threads may copy one that nobody else uses. */
    public synchronized WarmLp copy(Ledger ofCopy) {
        moveToTarget();
        if (problem != null) {
            // Copies share the problem, which must then have nothing left to compute.
            problem.columns();
        }
        return new WarmLp(this, ofCopy);
    }

    /** Solves in doubles unless there is a basis already, so that copies need not start afresh. */
    public void warmUp() {
        if (!started) {
            solve();
        }
    }

    /** Makes the next pivots start from a basis near a point, which need not be a solution. */
    public void startNear(double[] point) {
        target = new Candidate(Candidate.Belief.NONE, point, new double[program.size()]);
        started = true;
    }

    /** Adds the counts and times of later solves to another ledger. */
    public void chargeTo(Ledger other) {
        ledger = other;
    }

    private void pivoted() {
        ledger.pivoted();
    }

    /** Takes the sides and costs of a program with the same rows. */
    public void setSidesAndCosts(Program other) {
        for (int k = 0; k < other.size(); k++) {
            setSides(k, other.intervals()[k]);
        }
        for (int j = 0; j < other.variableCount(); j++) {
            setCost(j, other.costs()[j]);
        }
    }

    /** Makes every solve pivot, the first one too, for a program so degenerate that a crossover would not pay. */
    public WarmLp byPivotsAlone() {
        started = true;
        patience = Long.MAX_VALUE / 2;
        return this;
    }

    /** Returns the program as it now stands. Later changes leave the result as it is. */
    public Program program() {
        handedOut = true;
        return program;
    }

    /** Returns the work of all pivots from a kept basis, in sparse multiply-adds. */
    public long work() {
        return floats.simplex().work();
    }

    public Interval sides(int slab) {
        return program.intervals()[slab];
    }

    /** Changes the bounds of a variable or the sides of a row. They must not be crossed. */
    public void setSides(int slab, Interval sides) {
        if (!sides.equals(sides(slab))) {
            editable().intervals()[slab] = uncrossed(sides);
            floats.setSides(slab, Program.lowerImage(sides), Program.upperImage(sides));
            last.sidesChanged(slab);
        }
    }

    public void setCost(int variable, Rational cost) {
        if (!cost.equals(program.costs()[variable])) {
            editable().costs()[variable] = cost;
            floats.setCost(variable, Program.image(cost));
            last.costsChanged();
        }
    }

    private static Interval uncrossed(Interval sides) {
        if (Sides.areCrossed(sides)) {
            throw new IllegalArgumentException("a lower side is above its upper side");
        }
        return sides;
    }

    private Program editable() {
        if (handedOut) {
            program = program.withIntervals(program.intervals().clone())
                    .withCosts(program.costs().clone());
            handedOut = false;
        }
        result = null;
        return program;
    }

    /** Adds rows after the others, in the form that {@link Program} has them. */
    public void addRows(int[][] columns, Rational[][] entries, Interval[] sides) {
        Arrays.stream(sides).forEach(WarmLp::uncrossed);
        int before = program.size();
        setRows(program.plusRows(columns, entries, sides));
        floats.addRows(
                new SparseMatrix(
                        program.variableCount(),
                        columns,
                        Arrays.stream(entries).map(Candidates::image).toArray(double[][]::new)),
                Arrays.stream(sides).mapToDouble(Program::lowerImage).toArray(),
                Arrays.stream(sides).mapToDouble(Program::upperImage).toArray());
        last.rowsAdded(before, program.size());
    }

    /** Removes the rows with these numbers, which count from 0. The others keep their order. */
    public void removeRows(IntPredicate rows) {
        int n = program.variableCount();
        int[] kept = IntStream.range(0, program.size())
                .filter(k -> k < n || !rows.test(k - n))
                .toArray();
        setRows(program.withSlabs(kept));
        floats.removeRows(rows);
        last.rowsRemoved(kept);
    }

    private void setRows(Program changed) {
        moveToTarget();
        program = changed;
        handedOut = true;
        problem = null;
        result = null;
    }

    /** Solves in doubles. The status steers a search, and proves nothing. It is never {@code STOPPED}. */
    public Simplex.Status solve() {
        return result().status;
    }

    /** Returns a slab's activity, if the program is feasible. */
    public double value(int slab) {
        double[] point = result().candidate.point();
        if (slab < point.length) {
            return point[slab];
        }
        int i = slab - point.length;
        double sum = 0;
        for (int e = 0; e < program.columns()[i].length; e++) {
            sum += Program.image(program.entries()[i][e]) * point[program.columns()[i][e]];
        }
        return sum;
    }

    /**
     * Returns a slab's multiplier in the dual solution or in the proof of infeasibility. It is positive on the upper
     * side, and zero unless the slab is in the support.
     */
    public double multiplier(int slab) {
        Candidate candidate = result().candidate;
        return candidate.tight() == null || candidate.tight()[slab] ? candidate.multipliers()[slab] : 0;
    }

    /**
     * Returns a proof of infeasibility, or else an optimum. If there are no costs, or the program is unbounded, it
     * returns a feasible point. The verifier has not seen it.
     */
    public Witness witness() {
        Result found = result();
        return last.settling(program).orElseGet(() -> {
            Witness witness = found.byPivots ? lift(found) : solveCold();
            result = new Result(statusOf(witness), Candidates.of(witness, program), found.byPivots);
            return last.keep(witness);
        });
    }

    private Witness lift(Result found) {
        Problem exact = problem();
        ledger.enter(Phase.LIFT);
        Candidate scaled = exact.scaling().apply(found.candidate);
        Optional<Witness> quick = found.status == Simplex.Status.OPTIMAL && program.hasCosts()
                ? liftByHalves(exact, scaled, found.candidate.point())
                : Optional.empty();
        return quick.or(() ->
                        Pivoting.finish(exact, scaled, floats.simplex().places(), ledger::pivoted, this::settling))
                .orElseThrow();
    }

    private Optional<Witness> settling(Witness witness) {
        return Optional.of(witness).filter(program::isSettledBy);
    }

    /**
     * Lifts the point and the multipliers apart. Degenerate programs often keep one of the two through a change, and the
     * point needs only the variables that are off their bounds, which may be few of the basic ones.
     */
    private Optional<Witness> liftByHalves(Problem exact, Candidate scaled, double[] point) {
        double cost = Vectors.dot(Candidates.image(program.costs()), point, point.length);
        Optional<Rational[]> values = last.solution(program)
                .filter(kept -> Math.abs(program.cost(kept).estimate() - cost) <= SAME_COST * (1 + Math.abs(cost)))
                .or(() -> Lift.verdict(
                                exact,
                                new Candidate(scaled.belief(), scaled.point(), scaled.multipliers()),
                                this::settling)
                        .map(witness -> ((Witness.Point) witness).values()));
        return values.flatMap(solution -> last.bound()
                .flatMap(kept -> LastWitness.optimum(program, solution, kept))
                .or(() -> Pivoting.multipliers(exact, floats.simplex().places())
                        .flatMap(multipliers -> LastWitness.optimum(program, solution, multipliers))));
    }

    private Result result() {
        if (result == null) {
            result = last.settling(program).map(this::resultOf).orElseGet(this::search);
        }
        return result;
    }

    private Result resultOf(Witness witness) {
        return new Result(statusOf(witness), Candidates.of(witness, program), false);
    }

    private Simplex.Status statusOf(Witness witness) {
        return witness instanceof Witness.Farkas
                ? Simplex.Status.INFEASIBLE
                : witness instanceof Witness.Point && program.hasCosts()
                        ? Simplex.Status.UNBOUNDED
                        : Simplex.Status.OPTIMAL;
    }

    private Result search() {
        moveToTarget();
        ledger.searches(Method.DUAL_SIMPLEX);
        Simplex.Status status = floats.solve(started ? patience : FirstBasis.INSTANT);
        if (status == Simplex.Status.STOPPED) {
            // Perhaps a fresh start is the dearer way here, so pivots get longer next time.
            patience += started ? Math.min(patience, Long.MAX_VALUE - patience) / 2 : 0;
            target = program.hasCosts() ? Estimate.optimum(program(), ledger).orElse(null) : null;
            if (target != null) {
                moveToTarget();
                status = floats.solve(Long.MAX_VALUE);
            }
        }
        started = true;
        if (status != Simplex.Status.STOPPED) {
            Candidate candidate = floats.candidate(status);
            ledger.believed(candidate.belief());
            return new Result(status, candidate, true);
        }
        Result cold = resultOf(last.keep(solveCold()));
        target = cold.candidate;
        return cold;
    }

    private Witness solveCold() {
        Solver solver = new Solver(ledger);
        return program.hasCosts() ? solver.minimise(program()) : solver.decide(program());
    }

    private void moveToTarget() {
        if (target != null) {
            floats.simplex().adopt(FirstBasis.basisNear(problem(), target, ledger));
            target = null;
        }
    }

    private Problem problem() {
        problem = problem == null ? new Problem(program()) : problem.withSidesAndCostsOf(program());
        return problem;
    }
}
