package org.ellcert.engine.internal.mip.tree;

import static java.util.Objects.requireNonNull;

/** The search cannot go on, for a reason that the user should hear. */
public final class OutOfReach extends RuntimeException {
    private static final long serialVersionUID = 1;

    public OutOfReach(String reason) {
        super(reason);
    }

    public String reason() {
        return requireNonNull(getMessage());
    }
}
