package org.ellcert.verify.internal.read;

import java.util.Locale;
import java.util.function.Function;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * An objective while its file is being read. A problem with the objective never stops the reading, since most commands
 * ignore it. The problem is stored, and reported by the commands that need the objective.
 */
final class ObjectiveDraft {
    final Warnings warnings = new Warnings();
    final ObjectiveComments comments;
    private final Lines lines;
    private final Conventions conventions;
    private @Nullable RowDraft row;
    private Rational constant = Rational.ZERO;
    private @Nullable Boolean maximized;
    private @Nullable String refusal;

    ObjectiveDraft(Lines lines, Numbers numbers, Conventions conventions) {
        this.lines = lines;
        this.conventions = conventions;
        this.comments = new ObjectiveComments(lines, numbers, conventions, warnings);
    }

    void set(RowDraft terms, Limit added) {
        row = terms;
        constant = added.value();
        if (added.infinite()) {
            refuse(added.line(), "the objective's constant is infinite");
        }
    }

    /**
     * Takes the objective row of MPS. GLPK writes the constant as its right-hand side. lp_solve writes that of the
     * minimum which it solves, so under its OBJSENSE MAX the sign is the one that most solvers mean.
     */
    void setRow(RowDraft terms, Author author) {
        boolean disputed = author == Author.GLPK || author == Author.LP_SOLVE;
        boolean negatedMaximum = comments.marksLpSolveMaximum() && Boolean.TRUE.equals(maximized);
        Convention usual = disputed && !negatedMaximum ? Convention.CONSTANT_PLUS_RHS : Convention.CONSTANT_MINUS_RHS;
        Limit side = terms.rightSide;
        set(terms, conventions.settle(usual) == Convention.CONSTANT_PLUS_RHS ? side : side.negate());
        if (disputed && constant.signum() != 0 && conventions.isOpen(usual)) {
            warnings.add(
                    Warnings.Rule.OBJECTIVE_RIGHT_SIDE,
                    side.line(),
                    "the right-hand side " + Abridged.number(side.value()) + " of the objective row is read as its"
                            + " constant " + Abridged.number(constant) + ", as "
                            + (author == Author.GLPK ? "GLPK" : "lp_solve")
                            + (negatedMaximum
                                    ? " writes that of a maximum, although it reads the opposite sign back"
                                    : " means it, although HiGHS, SCIP and CBC take the opposite sign"),
                    Conventions.offer(usual));
        }
    }

    /** Takes a word such as {@code MAX} or {@code minimise}. */
    void sense(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        boolean greatest = lower.startsWith("max");
        if (!lower.matches("(min|max)(imi[sz]e|imum)?")) {
            refuse("the objective's sense " + Printable.quote(word) + " is neither MIN nor MAX");
        } else if (maximized != null && maximized != greatest) {
            refuse("the objective is given both senses");
        }
        maximized = greatest;
    }

    /** Takes the comment that starts at a position of the current line. */
    void comment(int position) {
        try {
            comments.take(position);
        } catch (InputException e) {
            refuse(e.problem());
        }
    }

    void refuse(String cause) {
        refuse(lines.number(), cause);
    }

    void refuse(int line, String cause) {
        refusal = refusal != null ? refusal : lines.source() + ":" + line + ": " + cause;
    }

    Objective build(Function<RowDraft, Terms> summed) {
        if (refusal != null) {
            return Objective.unsupported(refusal);
        }
        Terms terms = row == null ? Objective.NONE.terms() : summed.apply(row);
        Objective read = Boolean.TRUE.equals(maximized)
                ? Objective.maximize(terms, constant)
                : Objective.minimize(terms, constant);
        return comments.meant(read, maximized != null).withWarnings(warnings.messages(lines.source()));
    }
}
