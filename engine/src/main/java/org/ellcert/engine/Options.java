package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a search. They affect how long it takes and which certificate it finds, but never turn one verdict
 * into the other. Immutable: each {@code with} method returns a copy.
 */
public final class Options {
    private static final Options DEFAULTS = new Options();

    // Assigned only on a fresh copy, before anyone else sees it.
    private Method method = Method.AUTO;
    private Start start = Start.BIG_M;
    private LowerBound lowerBound = LowerBound.BEST;
    private OptionalDouble bigM = OptionalDouble.empty();
    private boolean decreaseSteps = true;
    private boolean acceleration = true;
    private @Nullable Duration timeLimit;
    private @Nullable OutputStream trace;
    private Consumer<Progress> listener = progress -> {};

    private Consumer<TreeProgress> treeListener = progress -> {};
    private Consumer<OptimumProgress> optimumListener = progress -> {};

    private Options() {}

    /** Returns the automatic method, with no limit, trace or listener. */
    public static Options defaults() {
        return DEFAULTS;
    }

    private Options copy() {
        Options copy = new Options();
        copy.method = method;
        copy.start = start;
        copy.lowerBound = lowerBound;
        copy.bigM = bigM;
        copy.decreaseSteps = decreaseSteps;
        copy.acceleration = acceleration;
        copy.timeLimit = timeLimit;
        copy.trace = trace;
        copy.listener = listener;
        copy.treeListener = treeListener;
        copy.optimumListener = optimumListener;
        return copy;
    }

    /** Sets the algorithm of the floating-point search. */
    public Options withMethod(Method method) {
        Options copy = copy();
        copy.method = requireNonNull(method, "method");
        return copy;
    }

    /** Sets how SEA and OEA get their first ellipsoid. */
    public Options withStart(Start start) {
        Options copy = copy();
        copy.start = requireNonNull(start, "start");
        return copy;
    }

    /** Sets how SEA and OEA derive a row's lower bound. */
    public Options withLowerBound(LowerBound lowerBound) {
        Options copy = copy();
        copy.lowerBound = requireNonNull(lowerBound, "lowerBound");
        return copy;
    }

    /**
     * Sets M, the half-width of the first artificial box around the origin. The search still enlarges the box when it
     * may be cutting off the solutions.
     *
     * @throws IllegalArgumentException unless M is positive and finite
     */
    public Options withBigM(double bigM) {
        if (!Double.isFinite(bigM) || bigM <= 0) {
            throw new IllegalArgumentException("M must be positive and finite, not " + bigM);
        }
        Options copy = copy();
        copy.bigM = OptionalDouble.of(bigM);
        return copy;
    }

    /** Sets whether SEA may decrease and drop weights. */
    public Options withDecreaseSteps(boolean decreaseSteps) {
        Options copy = copy();
        copy.decreaseSteps = decreaseSteps;
        return copy;
    }

    /** Sets whether OEA takes the accelerated step, rather than the plain σ = 2 / (m + 1). */
    public Options withAcceleration(boolean acceleration) {
        Options copy = copy();
        copy.acceleration = acceleration;
        return copy;
    }

    /** Sets the wall-clock time after which a call gives up with an unknown outcome. */
    public Options withTimeLimit(Duration timeLimit) {
        Options copy = copy();
        copy.timeLimit = requireNonNull(timeLimit, "timeLimit");
        return copy;
    }

    /** Sets where the run's trace is streamed to. The caller closes the stream, and uses it for one run only. A failure to write is thrown as an {@link java.io.UncheckedIOException}, so avoid a stream over an interruptible channel, which an interruption closes. An audit that needs no search writes no trace. */
    public Options withTrace(OutputStream trace) {
        Options copy = copy();
        copy.trace = requireNonNull(trace, "trace");
        return copy;
    }

    /** Sets the listener that receives progress reports. */
    public Options withListener(Consumer<Progress> listener) {
        Options copy = copy();
        copy.listener = requireNonNull(listener, "listener");
        return copy;
    }

    /** Sets the listener that receives the node counts and bounds of branch and bound, on the calling thread. */
    public Options withTreeListener(Consumer<TreeProgress> treeListener) {
        Options copy = copy();
        copy.treeListener = requireNonNull(treeListener, "treeListener");
        return copy;
    }

    /**
     * Sets the listener that {@link Ellcert#optimize} tells, on the calling thread, when the exact optimum of a linear
     * program turns out to have long numbers. It is told again whenever their known length has doubled.
     */
    public Options withOptimumListener(Consumer<OptimumProgress> optimumListener) {
        Options copy = copy();
        copy.optimumListener = requireNonNull(optimumListener, "optimumListener");
        return copy;
    }

    /** Returns the algorithm of the floating-point search. */
    public Method method() {
        return method;
    }

    /** Returns how SEA and OEA get their first ellipsoid. */
    public Start start() {
        return start;
    }

    /** Returns how SEA and OEA derive a row's lower bound. */
    public LowerBound lowerBound() {
        return lowerBound;
    }

    /** Returns the half-width of the first box, unless it is left to the method. */
    public OptionalDouble bigM() {
        return bigM;
    }

    /** Returns whether SEA may decrease and drop weights. */
    public boolean decreaseSteps() {
        return decreaseSteps;
    }

    /** Returns whether OEA takes the accelerated step. */
    public boolean acceleration() {
        return acceleration;
    }

    /** Returns the time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns the stream that the trace is written to, if there is one. */
    public Optional<OutputStream> trace() {
        return Optional.ofNullable(trace);
    }

    /** Returns the listener that receives progress reports. */
    public Consumer<Progress> listener() {
        return listener;
    }

    /** Returns the listener that receives the progress of branch and bound. */
    public Consumer<TreeProgress> treeListener() {
        return treeListener;
    }

    /** Returns the listener that learns of an exact optimum with long numbers. */
    public Consumer<OptimumProgress> optimumListener() {
        return optimumListener;
    }
}
