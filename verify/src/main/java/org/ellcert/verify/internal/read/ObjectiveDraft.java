package org.ellcert.verify.internal.read;

import java.util.Locale;
import java.util.function.Function;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * An objective while its file is being read. A problem with the objective never stops the reading, since most commands
 * ignore it. The problem is stored, and reported by the commands that need the objective.
 */
final class ObjectiveDraft {
    final Warnings warnings = new Warnings();
    private final Lines lines;
    private @Nullable RowDraft row;
    private Rational constant = Rational.ZERO;
    private @Nullable Boolean maximized;
    private int maximizingComment;
    private @Nullable String refusal;

    ObjectiveDraft(Lines lines) {
        this.lines = lines;
    }

    void set(RowDraft terms, Limit added) {
        row = terms;
        constant = added.value();
        if (added.infinite()) {
            refuse(added.line(), "the objective's constant is infinite");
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

    /** PuLP writes the sense into a comment, which other solvers do not read. */
    void comment(String text) {
        if (text.strip().equalsIgnoreCase("*SENSE:Maximize")) {
            maximizingComment = lines.number();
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
        if (maximized == null && maximizingComment > 0) {
            warnings.add(
                    Warnings.Rule.SENSE_IN_A_COMMENT,
                    maximizingComment,
                    "the objective is maximised, as PuLP's comment says; solvers that skip comments minimise it");
        }
        Terms terms = row == null ? Objective.NONE.terms() : summed.apply(row);
        boolean greatest = maximized != null ? maximized : maximizingComment > 0;
        return (greatest ? Objective.maximize(terms, constant) : Objective.minimize(terms, constant))
                .withWarnings(warnings.messages(lines.source()));
    }
}
