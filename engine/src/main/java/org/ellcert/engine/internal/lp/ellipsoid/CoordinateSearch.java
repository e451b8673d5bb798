package org.ellcert.engine.internal.lp.ellipsoid;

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
}
