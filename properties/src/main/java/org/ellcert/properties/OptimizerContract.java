package org.ellcert.properties;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.AnswerFile;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * What any optimiser should do: give the true verdict, a point within the tolerance and the optimal value, and never throw
 * or hang. It may decline to answer. Every judgement is an audit, so it rests on a certificate that the verifier accepted.
 * Immutable, and usable from any test framework.
 */
public final class OptimizerContract {
    private static final int DEFAULT_TRIES = 1000;

    /** The adapter to the solver under test. */
    @FunctionalInterface
    public interface Optimizer {
        /**
         * Returns one of the system's answers, or a solution file that was read. Any exception but an interruption or a
         * cancellation is a fault.
         *
         * @throws TimeoutException to report a hang
         * @throws InputException to report a malformed solution file
         * @throws ExecutionException to report a crash in the words of its message
         */
        AnswerFile solve(DoubleSystem system) throws Exception;
    }

    private final Optimizer solver;
    private final Optimizer impatient;
    private final Rational tolerance;
    private final int tries;
    private final long seed;

    private OptimizerContract(Optimizer solver, Optimizer impatient, Rational tolerance, int tries, long seed) {
        this.solver = requireNonNull(solver, "solver");
        this.impatient = requireNonNull(impatient, "impatient");
        this.tolerance = tolerance;
        this.tries = tries;
        this.seed = seed;
    }

    /** Returns the contract with the tolerance 1e-6, and 1,000 tries from a fixed seed. */
    public static OptimizerContract of(Optimizer solver) {
        return new OptimizerContract(solver, solver, AnswerAudit.DEFAULT_TOLERANCE, DEFAULT_TRIES, 0);
    }

    /** Sets how many models are tried, and the seed that picks them. */
    public OptimizerContract withTries(int tries, long seed) {
        return new OptimizerContract(solver, impatient, tolerance, Sampling.requireTries(tries), seed);
    }

    /** Sets the relative violation that is allowed. It is the gap too, which for integers is at least 1e-4. */
    public OptimizerContract withTolerance(Rational tolerance) {
        if (tolerance.signum() < 0) {
            throw new IllegalArgumentException("the tolerance cannot be negative");
        }
        return new OptimizerContract(solver, impatient, tolerance, tries, seed);
    }

    /** Sets the same solver with a shorter time limit, with which hangs are shrunk. The solver itself confirms the result. */
    public OptimizerContract withImpatient(Optimizer impatient) {
        return new OptimizerContract(solver, impatient, tolerance, tries, seed);
    }

    /**
     * Holds the solver to the contract, and excuses faults within the tolerance.
     *
     * @throws AssertionError with each kind of gross fault, shrunk, after saving those as MPS files with their certificates in the
     *     directory; or if the solver answered no model at all
     */
    public void check(Arbitrary<ProvedProblem> problems, Path directory) {
        requireNonNull(directory, "directory");
        Survey survey = survey(problems, partial -> {});
        Checkpoint.poll();
        if (survey.undecided() == survey.tries()) {
            throw new AssertionError("the solver answered none of " + survey.tries() + " models");
        }
        String report = survey.faults().stream()
                .filter(fault -> !fault.isWithinTolerance())
                .map(fault -> "saved as " + save(fault, directory) + ": " + fault)
                .collect(Collectors.joining("\n"));
        if (!report.isEmpty()) {
            throw new AssertionError(report);
        }
    }

    private static Path save(Fault fault, Path directory) {
        try {
            return fault.save(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Tries all the models, groups the faults that repeat, and shrinks the first of each group. If the thread is interrupted, it
     * returns what it has, and leaves the flag set.
     *
     * @param listener hears of the state after each try, and after each step of shrinking
     */
    public Survey survey(Arbitrary<ProvedProblem> problems, Consumer<Survey> listener) {
        requireNonNull(listener, "listener");
        return Sampling.with(problems, seed, samples -> new Surveyor(this, listener).run(samples, tries));
    }

    /**
     * Runs the solver on one model of any origin, and judges its answer.
     *
     * @throws CancellationException if the thread is interrupted
     */
    public Judgement judge(Model model) {
        return new Trials(solver, tolerance).run(requireNonNull(model, "model"));
    }

    /**
     * Removes rows and variables and simplifies numbers, for as long as the solver is proved to fail in the same way. If the
     * thread is interrupted, it returns the smallest fault so far, and leaves the flag set.
     *
     * @param listener hears of each smaller fault
     */
    public Fault reduce(Fault fault, Consumer<Fault> listener) {
        requireNonNull(listener, "listener");
        Fault first = isShrunkImpatiently(fault) ? shrink(fault, listener, reducer -> {}) : fault;
        return new Reducer(new Trials(solver, tolerance), first, listener).run(reducer -> {});
    }

    private boolean isShrunkImpatiently(Fault fault) {
        return fault.kind() == Fault.Kind.HANG && !impatient.equals(solver);
    }

    Fault shrink(Fault fault, Consumer<Fault> listener, Consumer<Reducer> firstSteps) {
        Reducer reducer = new Reducer(new Trials(solver, tolerance), fault, listener);
        if (!isShrunkImpatiently(fault)) {
            return reducer.run(firstSteps);
        }
        List<Model> unconfirmed = new ArrayList<>();
        new Reducer(new Trials(impatient, tolerance), fault, smaller -> unconfirmed.add(smaller.model()))
                .run(firstSteps);
        return reducer.confirm(unconfirmed);
    }
}
