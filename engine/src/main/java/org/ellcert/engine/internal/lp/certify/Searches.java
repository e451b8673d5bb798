package org.ellcert.engine.internal.lp.certify;

import java.util.Arrays;
import java.util.Optional;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateObserver;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateSearch;
import org.ellcert.engine.internal.lp.interior.NewtonObserver;
import org.ellcert.engine.internal.lp.interior.NewtonSearch;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Scaling;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.trace.CoordinateTracer;
import org.ellcert.engine.internal.lp.trace.NewtonTracer;
import org.ellcert.engine.internal.lp.trace.TraceWriter;
import org.jspecify.annotations.Nullable;

/**
 * Starts the search that the options name, on scaled data if necessary. Its candidates are in the model's own units.
 */
final class Searches {
    /**
     * SEA and OEA run unscaled, and so with the paper's box, if the largest coefficient of every row and column is
     * within this factor of 1.
     */
    private static final double TAME_COEFFICIENT = 0x1p6;

    /** To run unscaled, the origin must also violate no side by this much. */
    private static final double TAME_SIDE = 0x1p24;

    private Searches() {}

    /**
     * Writes the trace's header with the system that {@link #start} would search, even if no search turns out to be
     * needed.
     */
    static void describe(Problem problem, Options options, TraceWriter trace) {
        Units units = units(problem, options);
        trace.header(units.slabs, units.scaling);
    }

    /** Starts the search. The options must name a method. */
    static Search start(Problem problem, Options options, Ledger ledger, @Nullable TraceWriter trace) {
        Units units = units(problem, options);
        Search search = options.method() == Method.NEWTON
                ? new NewtonSearch(units.slabs, options.bigM().orElse(0), newtonObserver(ledger, trace))
                : new CoordinateSearch(units.slabs, options, coordinateObserver(ledger, trace));
        return new Unscaled(search, units.scaling, trace);
    }

    record Units(Slabs slabs, Scaling scaling) {}

    static Units units(Problem problem, Options options) {
        return options.method() != Method.NEWTON && isTame(problem.plain())
                ? new Units(problem.plain(), new Scaling(new int[problem.size()]))
                : new Units(problem.scaled(), problem.scaling());
    }

    private static NewtonObserver newtonObserver(Ledger ledger, @Nullable TraceWriter trace) {
        return trace != null
                ? new NewtonTracer(trace, ledger::stepped)
                : (number, iterate, primalStep, dualStep) -> ledger.stepped(number);
    }

    private static CoordinateObserver coordinateObserver(Ledger ledger, @Nullable TraceWriter trace) {
        return trace != null
                ? new CoordinateTracer(trace, ledger::stepped)
                : (number, kind, before, dual, after) -> ledger.stepped(number);
    }

    private static boolean isTame(Slabs slabs) {
        double[] columns = new double[slabs.variableCount()];
        for (int i = 0; i < slabs.rowCount(); i++) {
            double[] values = slabs.rows().values()[i];
            int[] at = slabs.rows().columns()[i];
            for (int k = 0; k < at.length; k++) {
                columns[at[k]] = Math.max(columns[at[k]], Math.abs(values[k]));
            }
            if (!isNearOne(Vectors.largest(values), TAME_COEFFICIENT)) {
                return false;
            }
        }
        double distance = 0;
        for (int k = 0; k < slabs.size(); k++) {
            distance = Math.max(distance, -slabs.room(k, 0));
        }
        return Arrays.stream(columns).allMatch(size -> isNearOne(size, TAME_COEFFICIENT))
                && distance < TAME_SIDE
                && distance * TAME_COEFFICIENT > 1;
    }

    private static boolean isNearOne(double size, double factor) {
        return size == 0 || (size < factor && size * factor > 1);
    }

    private record Unscaled(
            Search search, Scaling scaling, @Nullable TraceWriter trace) implements Search {
        @Override
        public Optional<Candidate> next() {
            Optional<Candidate> next = search.next().map(scaling::undo);
            if (trace != null) {
                next.ifPresent(trace::offered);
            }
            return next;
        }

        @Override
        public long iterations() {
            return search.iterations();
        }
    }
}
