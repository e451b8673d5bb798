package org.ellcert.engine.internal.solution;

import java.util.Locale;
import java.util.stream.Stream;
import org.ellcert.verify.Verdict;

/** What a solver's status claims, whichever solver's words it is in. */
enum Status {
    INFEASIBLE_OR_UNBOUNDED(
            ".*(infeasible or unbounded|unbounded or infeasible|infeasibleorunbounded|inf or unbd|dual infeasible).*"),
    UNBOUNDED("(integer )?unbounded"),
    INFEASIBLE("(integer |primal )?infeasible( \\(final\\))?|integer empty"),

    /** A status that contains "relaxed" comes from CPLEX's FeasOpt, whose point solves a modified model. */
    OPTIMAL("(?!.*relaxed)(integer )?optimal.*"),
    FEASIBLE("(?!.*relaxed)(integer )?(feasible.*|non-optimal|solution)|incumbent|sub-?optimal"),

    /** The run ended without a result, or with one that it does not vouch for. */
    STOPPED(".*(limit|stopped|interrupt|abort|error|undefined|unknown|unsolved|not set|not solved|intermediate|relaxed"
            + "|bound on objective|target for objective|numeric|empty|termination signal).*|ok|"),

    /** None of the others. The words may claim anything. */
    UNREAD(".*");

    private final String pattern;

    Status(String pattern) {
        this.pattern = pattern;
    }

    static Status of(String words) {
        String plain = words.toLowerCase(Locale.ROOT).replace('_', ' ').strip().replaceAll("\\s+", " ");
        return Stream.of(values())
                .filter(status -> plain.matches(status.pattern))
                .findFirst()
                .orElse(UNREAD);
    }

    boolean impliesSolution() {
        return this == OPTIMAL || this == UNBOUNDED || this == FEASIBLE;
    }

    /** Returns what the status says by itself, in a file without a point. */
    Statement alone(String words) {
        if (this == INFEASIBLE) {
            return new Statement.Claim(Verdict.INFEASIBLE);
        }
        return impliesSolution() ? new Statement.Claim(Verdict.FEASIBLE) : new Statement.NoClaim(words);
    }

    /** Returns whether the two cannot both be true of one model. */
    boolean contradicts(Status other) {
        return denies(other) || other.denies(this);
    }

    private boolean denies(Status other) {
        return (this == INFEASIBLE && other.impliesSolution())
                || (this == OPTIMAL && (other == UNBOUNDED || other == INFEASIBLE_OR_UNBOUNDED));
    }
}
