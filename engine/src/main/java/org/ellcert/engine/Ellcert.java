package org.ellcert.engine;

import org.ellcert.engine.internal.pipeline.Pipeline;
import org.ellcert.verify.model.Model;

/**
 * The entry point. Calls share no state, so any number of threads may make them, and none prints anything. Interrupting
 * a thread, as {@code Future.cancel(true)} does, ends its call promptly with an unknown outcome.
 */
public final class Ellcert {
    private Ellcert() {}

    /** Decides whether the model has a solution, with the default options. */
    public static Outcome certify(Model model) {
        return certify(model, Options.defaults());
    }

    /**
     * Decides whether the model has a solution.
     *
     * @throws IllegalArgumentException if the paper rules out that combination of options
     */
    public static Outcome certify(Model model, Options options) {
        return Pipeline.certify(model, options, null);
    }
}
