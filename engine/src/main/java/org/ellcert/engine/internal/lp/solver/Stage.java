package org.ellcert.engine.internal.lp.solver;

import java.util.Optional;
import java.util.function.Function;
import org.ellcert.engine.internal.lp.program.Problem;
import org.ellcert.engine.internal.lp.program.Witness;
import org.jspecify.annotations.Nullable;

/** A search that offers witnesses about a problem to a judge, and on the way may offer bounds on its cost. */
interface Stage<T> {
    Optional<T> run(Problem problem, Function<Witness, Optional<T>> judge, @Nullable Bounds<T> bounds);
}
