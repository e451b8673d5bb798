package org.ellcert.engine.shared;

import java.time.Duration;
import org.ellcert.verify.model.Rational;

/** The defaults that the audit, the kit for testing solvers and the command line have in common. */
public final class AuditDefaults {
    /** The relative gap at which solvers for integer models stop by default. */
    public static final Rational INTEGER_GAP = Rational.ofDecimal(1, -4);

    /** How long the search for a model's true verdict or optimum may take if the user sets no limit. */
    public static final Duration TIME_FOR_A_PROOF = Duration.ofSeconds(30);

    private AuditDefaults() {}
}
