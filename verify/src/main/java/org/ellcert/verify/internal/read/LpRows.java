package org.ellcert.verify.internal.read;

import org.ellcert.verify.internal.read.LpTokens.Kind;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;

/** The objective and the constraints of an LP file. */
final class LpRows {
    private static final Rational MINUS_ONE = Rational.of(-1);

    private final ModelDraft draft;
    private final Lines lines;
    private final LpTokens tokens;
    private final LpSections sections;

    /** Whether the latest sum had a bracket of quadratic terms. */
    private boolean quadratic;

    LpRows(ModelDraft draft, LpTokens tokens, LpSections sections) {
        this.draft = draft;
        this.lines = draft.lines;
        this.tokens = tokens;
        this.sections = sections;
    }

    /** Reads the objective for its syntax and its variables. */
    void objective() throws InputException {
        boolean several = tokens.spells("multi") && tokens.at(tokens.end()) == '-';
        if (several) {
            tokens.skipLine();
        }
        do {
            boolean labelled = sections.continues() && tokens.labelColon() >= 0;
            if (labelled && several) {
                tokens.skipLine(); // Its priority, weight and tolerances.
            } else if (labelled) {
                tokens.advanceFrom(tokens.labelColon() + 1);
            }
            if (sections.continues() && tokens.labelColon() < 0) {
                sum(new RowDraft("", 0), false);
            }
        } while (several && sections.continues() && tokens.labelColon() >= 0);
        if (sections.continues()) {
            throw tokens.expected("+, - or Subject To");
        }
    }

    RowDraft constraint() throws InputException {
        int colon = tokens.labelColon();
        RowDraft row =
                draft.addRow(colon < 0 ? "" : lines.text(tokens.start(), colon).strip());
        if (colon >= 0) {
            tokens.advanceFrom(colon + 1);
        }
        quadratic = false;
        comparison(row);
        if (tokens.kind() == Kind.ARROW) {
            tokens.advance();
            comparison(row);
            row.kept = false;
            draft.relax("indicator");
        }
        if (quadratic) {
            row.kept = false;
            draft.relax("quadratic");
        }
        if (!tokens.isFirstOnLine() && tokens.labelColon() < 0 && sections.continues()) {
            throw tokens.expected("the end of the constraint (its right-hand side must be one number)");
        }
        return row;
    }

    /** Reads {@code sum ≤ number}, {@code number ≤ sum} or {@code number ≤ sum ≤ number}. */
    private void comparison(RowDraft row) throws InputException {
        Limit left = tokens.kind() == Kind.COMPARISON ? Limit.DEFAULT_ZERO : sum(row, false);
        if (tokens.kind() != Kind.COMPARISON) {
            throw tokens.expected("+, -, <=, >= or =");
        }
        Sense sense = tokens.takeComparison();
        if (row.size > 0 || quadratic) {
            row.require(sense, limit().minus(constant(left)));
            return;
        }
        Limit middle = tokens.kind() == Kind.COMPARISON ? Limit.DEFAULT_ZERO : sum(row, true);
        if (row.size == 0 && !quadratic && tokens.kind() != Kind.COMPARISON) {
            row.require(sense, middle.minus(constant(left)));
            return;
        }
        row.require(sense.reversed(), left.minus(constant(middle)));
        if (tokens.kind() == Kind.COMPARISON) {
            if (tokens.takeComparison() != sense || sense == Sense.EQUAL) {
                throw lines.error("the two comparisons of a range must both be <= or both be >=");
            }
            row.require(sense, limit().minus(constant(middle)));
        }
    }

    private Rational constant(Limit limit) throws InputException {
        if (limit.infinite()) {
            throw new InputException(lines.source(), limit.line(), "a term cannot be infinite");
        }
        return limit.value();
    }

    /** Adds a sum's terms to a row, and returns its constant. On the right, a lone number ends with its line. */
    private Limit sum(RowDraft row, boolean onTheRight) throws InputException {
        Rational constant = Rational.ZERO;
        int line = lines.number();
        do {
            boolean negative = tokens.takeSigns();
            if (isInfinity() && row.size == 0 && draft.findVariable(tokens.start(), tokens.end()) == null) {
                Limit infinity = limit();
                return negative ? infinity.negate() : infinity;
            }
            if (tokens.kind() == Kind.OPEN) {
                skipQuadraticTerms();
            } else if (tokens.kind() == Kind.NUMBER) {
                if (!onTheRight) {
                    tokens.releaseVariableNamedLikeExponent();
                }
                Rational number = draft.numbers.coefficient(tokens.start(), tokens.end());
                Rational value = negative ? number.negate() : number;
                tokens.advance();
                if (onTheRight && row.size == 0 && tokens.isFirstOnLine()) {
                    return Limit.finite(constant.add(value), line);
                }
                if (takesVariable()) {
                    term(row, value);
                } else {
                    constant = constant.add(value);
                }
            } else {
                term(row, negative ? MINUS_ONE : Rational.ONE);
            }
        } while (tokens.isSign());
        return Limit.finite(constant, line);
    }

    /** Returns whether the number just read is a coefficient, rather than a constant before a new statement. */
    private boolean takesVariable() throws InputException {
        if (tokens.kind() == Kind.TIMES) {
            tokens.advance();
            return true;
        }
        if (tokens.kind() != Kind.NAME) {
            return false;
        }
        boolean mayStartStatement = tokens.isFirstOnLine() || tokens.isOneLiner();
        return !mayStartStatement || (tokens.labelColon() < 0 && sections.continues());
    }

    private void term(RowDraft row, Rational coefficient) throws InputException {
        if (tokens.kind() != Kind.NAME) {
            throw tokens.expected("a number or a variable");
        }
        if (tokens.spells("nan")) {
            throw lines.error("NaN is not a number");
        }
        row.add(draft.variable(lines.bytes(), tokens.start(), tokens.end()).position, coefficient, lines.number());
        tokens.advance();
    }

    private void skipQuadraticTerms() throws InputException {
        quadratic = true;
        for (tokens.advance(); tokens.kind() != Kind.CLOSE; tokens.advance()) {
            if (tokens.kind() == Kind.END_OF_FILE || tokens.kind() == Kind.COMPARISON) {
                throw tokens.expected("]");
            }
            if (tokens.kind() == Kind.NAME) {
                draft.variable(lines.bytes(), tokens.start(), tokens.end());
            }
        }
        tokens.advance();
        if (tokens.kind() == Kind.NAME && tokens.at(tokens.start()) == '/') {
            tokens.advanceFrom(tokens.start() + 1);
            limit();
        }
    }

    boolean isInfinity() {
        return tokens.kind() == Kind.NAME && draft.numbers.infinitySign(tokens.start(), tokens.end()) != 0;
    }

    /** Reads a signed number or infinity. */
    Limit limit() throws InputException {
        boolean negative = tokens.takeSigns();
        if (tokens.kind() != Kind.NUMBER && !isInfinity()) {
            throw tokens.expected("a number");
        }
        Limit limit = draft.numbers.limit(tokens.start(), tokens.end());
        tokens.advance();
        return negative ? limit.negate() : limit;
    }
}
