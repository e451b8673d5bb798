package org.ellcert.engine.internal.pipeline;

import java.util.Optional;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.exact.Problem;
import org.ellcert.engine.internal.newton.NewtonSearch;
import org.ellcert.engine.internal.search.Candidate;
import org.ellcert.engine.internal.search.Scaling;
import org.ellcert.engine.internal.search.Search;

/** Picks the ellipsoid method that the options ask for. Its candidates are in the model's own units. */
final class Searches {
    private Searches() {}

    static Search start(Problem problem, Options options, Ledger ledger) {
        Search newton = new NewtonSearch(
                problem.scaled(),
                options.bigM().orElse(0),
                (number, weights, point, widening) -> ledger.stepped(number));
        return new Unscaled(newton, problem.scaling());
    }

    private record Unscaled(Search search, Scaling scaling) implements Search {
        @Override
        public Optional<Candidate> next() {
            return search.next().map(scaling::undo);
        }

        @Override
        public long iterations() {
            return search.iterations();
        }
    }
}
