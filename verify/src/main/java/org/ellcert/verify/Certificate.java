package org.ellcert.verify;

/** A claimed proof. Anyone can make one; it means nothing until the {@link Verifier} accepts it for a model. */
public sealed interface Certificate permits PointCertificate, FarkasCertificate, EllipsoidCertificate {
    /** Returns what it claims. */
    Verdict verdict();
}
