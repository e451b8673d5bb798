package org.ellcert.engine.internal.mip.proof;

import org.ellcert.verify.shared.proof.Constraint;

/** A constraint that holds for every solution; or, on the way to one, in a branch of a split. */
public final class Fact extends Lemma {
    public static final Fact[] NONE = {};

    final Constraint constraint;

    public Fact(Constraint constraint, Derivation derivation) {
        super(derivation);
        this.constraint = constraint;
    }

    public Constraint constraint() {
        return constraint;
    }
}
