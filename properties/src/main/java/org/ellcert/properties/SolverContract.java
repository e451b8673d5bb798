package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.sessions.JqwikSession;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;

/**
 * What any solver should do: never give the false verdict, never back the true one with numbers that miss by more than
 * 1e-6, and never throw. It may decline to answer, though not always. Immutable, and usable from any test framework.
 */
public final class SolverContract {
    private static final int DEFAULT_TRIES = 1000;
    private static final int MOST_SHRINK_TRIES = 20_000;

    /** jqwik's usual measure of how large the values it draws may be. */
    private static final int GENERATOR_SIZE = 1000;

    /** The adapter to the solver under test. */
    @FunctionalInterface
    public interface Solver {
        /** Returns one of the system's answers, or {@link Answer.NoClaim}. An exception counts as a fault. */
        Answer solve(DoubleSystem system) throws Exception;
    }

    private final Solver solver;
    private final int tries;
    private final long seed;
    private final boolean tolerant;

    private SolverContract(Solver solver, int tries, long seed, boolean tolerant) {
        this.solver = solver;
        this.tries = tries;
        this.seed = seed;
        this.tolerant = tolerant;
    }

    /** Returns the strict contract, with 1,000 tries from a fixed seed. */
    public static SolverContract of(Solver solver) {
        requireNonNull(solver, "solver");
        return new SolverContract(solver, DEFAULT_TRIES, 0, false);
    }

    /** Sets how many systems are tried, and the seed that picks them. */
    public SolverContract withTries(int tries, long seed) {
        if (tries < 1) {
            throw new IllegalArgumentException("at least one system must be tried, not " + tries);
        }
        return new SolverContract(solver, tries, seed, tolerant);
    }

    /** Excuses a false verdict that would be true of a system within 1e-6, as floating-point solvers promise no more. */
    public SolverContract tolerant() {
        return new SolverContract(solver, tries, seed, true);
    }

    /**
     * Holds the solver to the contract.
     *
     * @throws AssertionError with the shrunk system, after saving that and its certificate in the directory
     */
    public void check(Arbitrary<ProvedSystem> systems, Path directory) {
        requireNonNull(directory, "directory");
        Optional<Counterexample> found = findCounterexample(systems);
        if (found.isPresent()) {
            ProvedSystem system = found.get().system();
            try {
                String name = "counterexample-"
                        + Integer.toHexString(system.toString().hashCode());
                Path file = found.get().save(directory, name);
                throw new AssertionError(found.get().fault() + "; saved as " + file + "\n" + system);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /**
     * Returns the first system that breaks the contract, shrunk.
     *
     * @throws AssertionError if the solver answered no system at all
     */
    public Optional<Counterexample> findCounterexample(Arbitrary<ProvedSystem> systems) {
        if (JqwikSession.isActive()) {
            return search(systems);
        }
        JqwikSession.start();
        try {
            return search(systems);
        } finally {
            JqwikSession.finish();
        }
    }

    private Optional<Counterexample> search(Arbitrary<ProvedSystem> systems) {
        RandomGenerator<ProvedSystem> generator = systems.generator(GENERATOR_SIZE);
        Random random = new Random(seed);
        boolean answered = false;
        for (int k = 0; k < tries; k++) {
            Shrinkable<ProvedSystem> sample = generator.next(random);
            Trial trial = trial(sample.value());
            if (trial.isFault()) {
                return Optional.of(shrink(sample, trial));
            }
            answered |= trial.result != Result.DECLINED;
        }
        if (!answered) {
            throw new AssertionError("the solver answered none of " + tries + " systems");
        }
        return Optional.empty();
    }

    /** Takes any smaller system on which the solver fails in the same way, until there is none. */
    private Counterexample shrink(Shrinkable<ProvedSystem> first, Trial failure) {
        Shrinkable<ProvedSystem> best = first;
        String fault = failure.fault;
        Iterator<Shrinkable<ProvedSystem>> candidates = best.shrink().iterator();
        for (int k = 0; k < MOST_SHRINK_TRIES && candidates.hasNext(); k++) {
            Shrinkable<ProvedSystem> candidate = candidates.next();
            Trial trial = candidate.distance().compareTo(best.distance()) < 0 ? trial(candidate.value()) : null;
            if (trial != null && trial.result == failure.result) {
                best = candidate;
                fault = trial.fault;
                candidates = best.shrink().iterator();
            }
        }
        return new Counterexample(best.value(), fault);
    }

    private enum Result {
        PASSED,
        DECLINED,
        THREW,
        FALSE_VERDICT,
        BAD_NUMBERS
    }

    private record Trial(Result result, String fault) {
        boolean isFault() {
            return result != Result.PASSED && result != Result.DECLINED;
        }
    }

    private Trial trial(ProvedSystem system) {
        Answer answer;
        try {
            answer = solver.solve(new DoubleSystem(system.model()));
        } catch (Exception e) {
            return new Trial(Result.THREW, "the solver threw " + e);
        }
        if (answer == null) {
            return new Trial(Result.THREW, "the solver returned null");
        }
        if (answer instanceof Answer.NoClaim) {
            return new Trial(Result.DECLINED, "");
        }
        AnswerAudit audit = Ellcert.audit(system.model(), answer);
        if (audit.outcome() instanceof Outcome.Unknown) {
            throw new IllegalStateException("the answer could not be judged: " + audit.outcome());
        }
        if (audit.status() == Finding.WRONG && !(tolerant && audit.causes().contains(AnswerAudit.Cause.TOLERANCE))) {
            Verdict claimed = system.verdict() == Verdict.FEASIBLE ? Verdict.INFEASIBLE : Verdict.FEASIBLE;
            return new Trial(
                    Result.FALSE_VERDICT, "the solver says " + claimed + ", but the system is " + system.verdict());
        }
        // These numbers were never printed, so no rounding to few digits excuses them.
        if (audit.numbers().equals(Optional.of(Finding.WRONG))
                || audit.numbers().equals(Optional.of(Finding.UNDECIDED))) {
            AnswerAudit.Violation worst = audit.violations().get(0);
            return new Trial(
                    Result.BAD_NUMBERS,
                    "the solver's numbers miss by " + worst.absolute().doubleValue() + " (" + worst.kind() + " "
                            + worst.name() + ")");
        }
        return new Trial(Result.PASSED, "");
    }
}
