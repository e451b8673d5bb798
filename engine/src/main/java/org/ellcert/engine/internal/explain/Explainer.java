package org.ellcert.engine.internal.explain;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.ellcert.engine.Explanation;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.internal.core.Ledger;
import org.ellcert.engine.internal.core.Solver;
import org.ellcert.engine.internal.pipeline.Limits;
import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.Margin;
import org.ellcert.verify.model.Model;

/** The verdict, then a conflict, then the margin. Whatever is proved when a limit is reached is kept. */
public final class Explainer {
    private final Outcome.Decided outcome;
    private final Ledger ledger;
    private Optional<Conflict> conflict = Optional.empty();
    private Optional<Margin> margin = Optional.empty();

    private Explainer(Outcome.Decided outcome, Options options) {
        this.outcome = outcome;
        ledger = new Ledger(options);
    }

    public static Explanation explain(Model model, Options options, Consumer<Explanation> beforeMargin) {
        long start = System.nanoTime();
        Outcome outcome = Pipeline.certify(model, options, null);
        if (outcome instanceof Outcome.Decided decided) {
            Explainer explainer = new Explainer(decided, options);
            return Limits.resume(
                    options,
                    Duration.ofNanos(System.nanoTime() - start),
                    () -> explainer.run(beforeMargin),
                    reason -> explainer.result(Optional.of(reason)));
        }
        return new Explanation(
                outcome, Optional.empty(), Optional.empty(), Optional.of(((Outcome.Unknown) outcome).reason()));
    }

    private Explanation run(Consumer<Explanation> beforeMargin) {
        ledger.enter(Phase.PIVOT);
        Model model = outcome.proof().model();
        Solver solver = new Solver(ledger);
        boolean complete = true;
        if (outcome instanceof Outcome.Infeasible infeasible) {
            new ConflictSearch(model, solver, better -> conflict = Optional.of(better))
                    .run(infeasible.proof(), infeasible.certificate());
            complete = conflict.isPresent();
        }
        beforeMargin.accept(result(Optional.empty()));
        margin = MarginSearch.find(model, outcome.certificate(), solver);
        return result(
                complete && margin.isPresent()
                        ? Optional.empty()
                        : Optional.of(
                                "the verifier rejected a proof of the exact pivots, which is a fault in ellcert"));
    }

    private Explanation result(Optional<String> unfinished) {
        return new Explanation(outcome, conflict, margin, unfinished);
    }
}
