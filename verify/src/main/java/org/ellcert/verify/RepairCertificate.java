package org.ellcert.verify;

import java.util.List;
import java.util.Map;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.proof.RepairProof;

/** Claims that some changes give a model a solution, and that no repair costs less than a bound. The engine and the reader make these. */
public sealed interface RepairCertificate permits RepairProof {
    /**
     * Returns the sides that may move, each with its price per unit of change or, {@linkplain #byCount() by count}, per
     * side.
     */
    Map<Inequality, Rational> prices();

    /** Returns whether a side that moves costs its price once, however far it goes. */
    boolean byCount();

    /** Returns whether it is about the model with its integrality. */
    boolean integer();

    /** Returns the changes. */
    List<SideChange> changes();

    /** Returns a solution of the mended model. */
    PointCertificate point();

    /** Returns what the changes cost. */
    Rational cost();

    /** Returns the least that any repair at those prices can cost. */
    Rational lower();
}
