package org.ellcert.engine.internal.optimize;

import java.util.List;
import java.util.Optional;
import org.ellcert.engine.DecidedBy;
import org.ellcert.engine.Statistics;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.model.Rational;

/** The content of an {@code Optimization}, whose methods describe it. */
public record Findings(
        ObjectiveVerdict verdict,
        Optional<Rational> objective,
        Optional<Rational> lower,
        Optional<Rational> upper,
        Optional<PointCertificate> point,
        Optional<ObjectiveVerification> proof,
        Optional<IntegerVerification> integerProof,
        Optional<Verification.Accepted> infeasibility,
        Optional<String> reason,
        DecidedBy decidedBy,
        long nodes,
        Statistics statistics,
        List<String> warnings) {}
