package org.ellcert.verify.shared.proof;

import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.ObjectiveCertificate;

/** A certificate inside another, such as the proof of a conflict or of the lower bound in a repair. */
public sealed interface Evidence {
    /** Multipliers that show infeasibility. */
    record Farkas(FarkasCertificate certificate) implements Evidence {}

    /** Bounds on the optimum of a continuous model. */
    record Bounds(ObjectiveCertificate certificate) implements Evidence {}

    /** A proof of infeasibility, or of bounds on the optimum, for a mixed-integer model. */
    record Steps(Proof proof) implements Evidence {}
}
