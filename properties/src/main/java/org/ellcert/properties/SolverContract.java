package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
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

    /** The adapter to the solver under test. */
    @FunctionalInterface
    public interface Solver {
        /** Returns one of the system's answers, or {@link Answer.NoClaim}. Any exception but an interruption counts as a fault. */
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
        return new SolverContract(solver, Sampling.requireTries(tries), seed, tolerant);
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
        return Sampling.with(systems, seed, this::search);
    }

    private Optional<Counterexample> search(Supplier<Shrinkable<ProvedSystem>> samples) {
        boolean answered = false;
        for (int k = 0; k < tries; k++) {
            Shrinkable<ProvedSystem> sample = samples.get();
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
        AtomicReference<Counterexample> best = new AtomicReference<>(new Counterexample(first.value(), failure.fault));
        Sampling.shrink(first, MOST_SHRINK_TRIES, system -> {
            Trial trial = trial(system);
            if (trial.result == failure.result) {
                best.set(new Counterexample(system, trial.fault));
            }
            return trial.result == failure.result;
        });
        return requireNonNull(best.get());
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
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (Exception | StackOverflowError | AssertionError e) {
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
