package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to search. Immutable: each {@code with} method returns a copy. No option can change a verdict. */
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
        return copy;
    }

    /** Sets the kind of step. */
    public Options withMethod(Method method) {
        Options copy = copy();
        copy.method = requireNonNull(method, "method");
        return copy;
    }

    /** Sets the start of SEA and OEA. */
    public Options withStart(Start start) {
        Options copy = copy();
        copy.start = requireNonNull(start, "start");
        return copy;
    }

    /** Sets the lower bounds of SEA and OEA. */
    public Options withLowerBound(LowerBound lowerBound) {
        Options copy = copy();
        copy.lowerBound = requireNonNull(lowerBound, "lowerBound");
        return copy;
    }

    /**
     * Sets the half-width of the first artificial box, which still grows when it is in the way.
     *
     * @throws IllegalArgumentException unless it is positive and finite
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

    /** Sets where the run's trace is streamed to. The caller closes the stream, and uses it for one run only. */
    public Options withTrace(OutputStream trace) {
        Options copy = copy();
        copy.trace = requireNonNull(trace, "trace");
        return copy;
    }

    /** Sets who hears of progress. */
    public Options withListener(Consumer<Progress> listener) {
        Options copy = copy();
        copy.listener = requireNonNull(listener, "listener");
        return copy;
    }

    /** Sets who hears of the nodes and bounds of a search for integers, on the calling thread. */
    public Options withTreeListener(Consumer<TreeProgress> treeListener) {
        Options copy = copy();
        copy.treeListener = requireNonNull(treeListener, "treeListener");
        return copy;
    }

    /** Returns the kind of step. */
    public Method method() {
        return method;
    }

    /** Returns the start of SEA and OEA. */
    public Start start() {
        return start;
    }

    /** Returns the lower bounds of SEA and OEA. */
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

    /** Returns the time limit. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** Returns where the trace goes. */
    public Optional<OutputStream> trace() {
        return Optional.ofNullable(trace);
    }

    /** Returns who hears of progress. */
    public Consumer<Progress> listener() {
        return listener;
    }

    /** Returns who hears of a search for integers. */
    public Consumer<TreeProgress> treeListener() {
        return treeListener;
    }
}
