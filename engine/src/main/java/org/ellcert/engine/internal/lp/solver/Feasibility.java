package org.ellcert.engine.internal.lp.solver;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.lp.interior.NewtonSearch;
import org.ellcert.engine.internal.lp.interior.Projection;
import org.ellcert.engine.internal.lp.lift.Face;
import org.ellcert.engine.internal.lp.lift.Lift;
import org.ellcert.engine.internal.lp.presolve.Propagation;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.internal.lp.simplex.Pivoting;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Finds a feasible point or a proof of infeasibility, for a problem without costs. */
public final class Feasibility<T> {
    /** With fewer nonzeros the search is so quick that bound propagation is not tried first. */
    private static final long SMALL = 500;

    private final Problem problem;
    private final Ledger ledger;
    private final Function<Witness, Optional<T>> judge;

    Feasibility(Problem problem, Ledger ledger, Function<Witness, Optional<T>> judge) {
        this.problem = problem;
        this.ledger = ledger;
        this.judge = judge;
    }

    /**
     * Returns the point within the bounds that is nearest to the origin, if it satisfies the rows in double precision.
     */
    public static Optional<Witness> nearOrigin(Program program) {
        int n = program.variableCount();
        Rational[] point = new Rational[n];
        Arrays.setAll(point, j -> program.clamped(j, Rational.ZERO));
        for (int i = 0; i < program.rowCount(); i++) {
            Checkpoint.poll();
            double activity = 0;
            for (int e = 0; e < program.columns()[i].length; e++) {
                activity += Program.image(program.entries()[i][e]) * Program.image(point[program.columns()[i][e]]);
            }
            Interval sides = program.intervals()[n + i];
            if ((sides.lower() != null && activity < Program.image(sides.lower()))
                    || (sides.upper() != null && activity > Program.image(sides.upper()))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Witness.Point(point));
    }

    /** Makes a candidate in scaled units exact, and offers the result to the judge. */
    public static <T> Optional<T> lift(
            Problem problem, Candidate scaled, Ledger ledger, Function<Witness, Optional<T>> judge) {
        ledger.enter(Phase.LIFT);
        return Lift.verdict(problem, scaled, judge);
    }

    Optional<T> decide() {
        return nearOrigin(problem.program())
                .flatMap(judge)
                .or(this::propagate)
                .or(() -> Choice.search(problem, false, ledger, pivots -> pivots.finish(judge), this::step));
    }

    /** Tries to prove infeasibility by bound propagation alone. */
    Optional<T> propagate() {
        // Dense rows say next to nothing about any one variable.
        boolean worthwhile =
                !problem.scaled().isDense() && problem.scaled().rows().nonzeros() > SMALL;
        return !worthwhile
                ? Optional.empty()
                : Propagation.conflict(problem.scaled(), problem.columns().scaled())
                        .flatMap(chain -> lift(problem, chain, ledger, judge));
    }

    private Optional<T> step(Projection projection) {
        return follow(
                new NewtonSearch(
                        problem.scaled(),
                        projection,
                        0,
                        (number, iterate, primalStep, dualStep) -> ledger.steppedOnce()),
                candidate -> candidate);
    }

    /** Lifts each candidate of the search. If the judge accepts none, the simplex method goes on from the last one. */
    Optional<T> follow(Search search, UnaryOperator<Candidate> toScaled) {
        Candidate last =
                new Candidate(Candidate.Belief.NONE, new double[problem.variableCount()], new double[problem.size()]);
        for (Optional<Candidate> next = search.next(); next.isPresent(); next = search.next()) {
            last = toScaled.apply(next.get());
            ledger.believed(last.belief());
            Optional<T> result = lift(problem, last, ledger, judge);
            if (result.isPresent()) {
                return result;
            }
            ledger.enter(Phase.SEARCH);
        }
        ledger.enter(Phase.PIVOT);
        return judge.apply(new Pivoting(Face.of(problem, last), ledger::pivoted).solve());
    }
}
