package org.ellcert.engine.internal.mip.proof;

/**
 * A statement that the search has proved, with its derivation. A lemma refers only to its premises, so those that the
 * final proof does not use are garbage collected.
 */
public abstract sealed class Lemma permits Fact, Nogood {
    final Derivation derivation;

    // The serial number of the last transcript that included this lemma, and its step number there.
    int transcript;
    int step;

    Lemma(Derivation derivation) {
        this.derivation = derivation;
    }
}
