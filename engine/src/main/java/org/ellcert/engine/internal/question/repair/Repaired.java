package org.ellcert.engine.internal.question.repair;

/** A repair and a bound, which the verifier has not seen. */
record Repaired(RepairCandidate candidate, Bound bound) {}
