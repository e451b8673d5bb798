package org.ellcert.verify.internal.read;

/** The program that wrote a file, as its opening comment tells. It settles what a line with two readings means. */
enum Author {
    UNKNOWN,
    /**
     * CBC and Clp. CPLEX opens its files with the same comment, but never writes the lines whose meaning depends on the
     * author.
     */
    COIN,
    GUROBI,
    LP_SOLVE,
    PULP,
    SCIP;

    static Author ofLpComment(String comment, boolean firstLine) {
        if (comment.contains("LP format - for model browsing")) {
            return GUROBI;
        }
        if (comment.startsWith("\\ SCIP STATISTICS")) {
            return SCIP;
        }
        if (comment.startsWith("\\Problem name:")) {
            return COIN;
        }
        // PuLP gives just the problem's name. GLPK and Pyomo use the same brackets for more.
        return firstLine
                        && comment.startsWith("\\* ")
                        && comment.endsWith(" *\\")
                        && !comment.contains("Problem:")
                        && !comment.contains("Pyomo")
                ? PULP
                : UNKNOWN;
    }

    static Author ofMpsComment(String comment) {
        if (comment.startsWith("*SENSE:")) {
            return PULP;
        }
        return comment.startsWith("*<meta creator='lp_solve") ? LP_SOLVE : UNKNOWN;
    }

    /** Returns this author, unless it is unknown. */
    Author or(Author other) {
        return this == UNKNOWN ? other : this;
    }
}
