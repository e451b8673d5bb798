package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.jspecify.annotations.Nullable;

/** The paper's methods, SEA and OEA, from any of its three starts. */
public final class CoordinateSearch implements Search {
    private final Context context;
    private @Nullable Attempt attempt;

    /** Prepares a search of reasonably scaled slabs. */
    public CoordinateSearch(Slabs slabs, Options options, CoordinateObserver observer) {
        context = new Context(options, observer);
        attempt = () -> start(slabs, options.start());
    }

    /** Prepares a search whose box, unless the options set it, is wide enough to leave every variable its own bounds. */
    public static CoordinateSearch aroundBounds(Slabs slabs, Options options, CoordinateObserver observer) {
        double radius = Tolerances.FIRST_BOX;
        for (int j = 0; j < slabs.variableCount(); j++) {
            radius = Math.max(radius, 2 * Math.max(Math.abs(slabs.lower()[j]), Math.abs(slabs.upper()[j])));
        }
        return new CoordinateSearch(
                slabs,
                options.bigM().isEmpty() && Double.isFinite(radius) ? options.withBigM(radius) : options,
                observer);
    }

    private Attempt.Result start(Slabs slabs, Start start) {
        int n = slabs.variableCount();
        if (n == 0 || n > Tolerances.MOST_VARIABLES) {
            return Attempt.Result.givenUp(slabs, new double[n]);
        }
        Normals normals = new Normals(slabs);
        // An empty row has no normal to cut with: it is a certificate by itself, or else of no account.
        for (int k = n; k < slabs.size(); k++) {
            if (slabs.room(k, 0) < 0 && normals.squaredNorm(k) == 0) {
                double[] multipliers = new double[slabs.size()];
                multipliers[k] = slabs.upper()[k] < 0 ? 1 : -1;
                return Attempt.Result.infeasible(new double[n], multipliers, null);
            }
        }
        return switch (start) {
            case BIG_M -> BigM.first(normals, context).make();
            case FREUND_VERA -> FreundVera.first(normals, context).make();
            case TWO_PHASE -> new TwoPhase(normals, context).make();
        };
    }

    @Override
    public Optional<Candidate> next() {
        while (attempt != null) {
            Attempt.Result result = attempt.make();
            attempt = result.next();
            if (result.candidate() != null) {
                return Optional.of(result.candidate());
            }
        }
        return Optional.empty();
    }

    @Override
    public long iterations() {
        return context.steps();
    }

    /** Returns whether the last candidate came from a run on the model within a box, which can go on. */
    public boolean endedInBox() {
        return context.boxedRun().isPresent();
    }

    /** Lets that run go on until f &lt; 0, and returns its ellipsoid, unless it gets stuck first. */
    public Optional<List<FinalEllipsoid.Part>> untilEmpty() {
        return context.boxedRun().filter(Run::finishEmpty).map(run -> FinalEllipsoid.parts(run.ellipsoid()));
    }
}
