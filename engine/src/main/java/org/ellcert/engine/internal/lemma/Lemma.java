package org.ellcert.engine.internal.lemma;

/**
 * Something that the search has found out, with how. Lemmas point to their premises and to nothing else, so whatever
 * the final proof does not use is collected as garbage.
 */
public abstract sealed class Lemma permits Fact, Nogood {
    final Derivation derivation;

    // Its step in the last transcript that had it.
    int transcript;
    int step;

    Lemma(Derivation derivation) {
        this.derivation = derivation;
    }
}
