package org.ellcert.engine.internal.tree;

/** The search cannot go on, for a reason that the user should hear. */
public final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfReach(String reason) {
        super(reason);
    }
}
