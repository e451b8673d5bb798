package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import org.ellcert.verify.internal.kernel.numerals.NumberParser;
import org.ellcert.verify.internal.read.LpTokens.Kind;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.text.Lines;

/** The objective and the constraints of an LP file. */
final class LpRows {
    private static final Rational MINUS_ONE = Rational.of(-1);

    private final ModelDraft draft;
    private final Lines lines;
    private final LpTokens tokens;
    private final LpSections sections;
    private final LpDoubts doubts;

    /** Whether the latest sum had a bracket of quadratic terms. */
    private boolean quadratic;

    LpRows(ModelDraft draft, LpTokens tokens, LpSections sections, LpDoubts doubts) {
        this.doubts = doubts;
        this.draft = draft;
        this.lines = draft.lines;
        this.tokens = tokens;
        this.sections = sections;
    }

    /** Reads the objective, whose keyword has just been passed. */
    void objective() throws InputException {
        boolean several = tokens.spells("multi") && tokens.at(tokens.end()) == '-';
        draft.objective.sense(sections.keyword().replace(":", "").strip());
        if (several) {
            draft.objective.refuse("the model has several objectives");
            tokens.skipLine();
        }
        do {
            boolean labelled = sections.continues() && tokens.labelColon() >= 0;
            if (labelled && several) {
                tokens.skipLine(); // Its priority, weight and tolerances.
            } else if (labelled) {
                tokens.advanceFrom(tokens.labelColon() + 1);
            }
            // A keyword does not share a line with the label before it, so in "cost: end" that word is a variable.
            boolean beside = labelled && !tokens.isFirstOnLine() && " +-".indexOf(tokens.following()) >= 0;
            if ((beside || sections.continues()) && tokens.labelColon() < 0) {
                int line = lines.number();
                RowDraft row = new RowDraft("", line);
                draft.objective.set(row, sum(row, false));
                if (quadratic) {
                    draft.objective.refuse(line, "the objective is quadratic");
                }
            }
        } while (several && sections.continues() && tokens.labelColon() >= 0);
        if (sections.continues()) {
            throw tokens.expected("+, - or Subject To");
        }
    }

    RowDraft constraint() throws InputException {
        RowDraft row = draft.addRow(label());
        quadratic = false;
        tokens.rowName = row.name;
        comparison(row);
        if (tokens.kind() == Kind.ARROW) {
            indicator(row);
        }
        tokens.rowName = "";
        if (quadratic) {
            row.kept = false;
            draft.relax("quadratic");
        }
        if (row.size == 1 && row.name.equalsIgnoreCase("bounds") && draft.author == Author.UNKNOWN) {
            draft.warnings.add(
                    Rule.KEYWORD_AS_LABEL,
                    row.line,
                    "with its colon, " + quote(row.name) + " is read as the name of a row, and opens no section");
        }
        if (!tokens.isFirstOnLine() && tokens.labelColon() < 0 && sections.continues()) {
            nextRowOnThisLine();
        }
        return row;
    }

    private String label() throws InputException {
        int colon = tokens.labelColon();
        if (colon < 0) {
            return "";
        }
        String name = lines.text(tokens.start(), colon).strip();
        tokens.advanceFrom(colon + 1);
        return name;
    }

    /** Takes the comparison just read as the condition of the one after the arrow. */
    private void indicator(RowDraft row) throws InputException {
        if (row.size != 1 || !row.coefficients[0].equals(Rational.ONE) || !row.lower.equals(row.upper)) {
            throw lines.error("expected a condition such as 'b = 1' before the arrow");
        }
        draft.indicate(row, draft.variables().get(row.variables[0]), row.lower);
        if (tokens.at(tokens.start()) == '<') {
            draft.relax("equivalence");
        }
        row.clear();
        tokens.advance();
        comparison(row);
    }

    /**
     * Accepts a second constraint on the same line only if it is complete and set off by a blank. Anything else is more
     * likely the rest of a right-hand side.
     */
    private void nextRowOnThisLine() throws InputException {
        if (tokens.isSign()
                || !Lines.isBlank(lines.bytes()[tokens.start() - 1])
                || !tokens.restOfLine().matches("[^:]*[<>=].*")) {
            throw tokens.expected("the end of the constraint (its right-hand side must be one number)");
        }
        draft.warn(Rule.TWO_ROWS_ON_A_LINE, quote(tokens.restOfLine()) + " is read as a constraint of its own");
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
            if (row.size == 0 && isInfinity() && isSideRatherThanVariable(onTheRight)) {
                Limit infinity = limit();
                return negative ? infinity.negate() : infinity;
            }
            if (tokens.kind() == Kind.OPEN) {
                skipQuadraticTerms();
            } else if (tokens.kind() == Kind.NUMBER) {
                settleExponent(row.size == 0 && !onTheRight);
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

    /** GLPK writes a variable named {@code inf} as it is. */
    private boolean isSideRatherThanVariable(boolean onTheRight) {
        return onTheRight
                ? "<>=+-".indexOf(tokens.following()) < 0 && draft.findVariable(tokens.start(), tokens.end()) == null
                : tokens.precedesExpression();
    }

    /**
     * A D is an exponent only where it cannot be a name, so {@code 2d+3x} and {@code 3d1 + y} have two terms each. An E is
     * always one, as in every solver.
     */
    private void settleExponent(boolean opensRow) {
        int mark = tokens.exponentMark();
        if (mark < 0 || (opensRow && tokens.precedesExpression())) {
            return;
        }
        boolean coefficient =
                tokens.following() == '*' || (tokens.precedesName() && Lines.isBlank(lines.bytes()[tokens.end()]));
        if (Character.toLowerCase(tokens.at(mark)) == 'e') {
            if (!coefficient) {
                doubts.exponentSpells(tokens.nameAt(mark));
            }
            return;
        }
        boolean signed = !NumberParser.isDigit(lines.bytes()[mark + 1]);
        if (coefficient && signed && draft.findVariable(mark, mark + 1) == null) {
            draft.warn(
                    Rule.D_AS_NAME,
                    Printable.quote(lines.bytes(), tokens.start(), tokens.end())
                            + " is read as two terms, the first with the variable " + tokens.nameAt(mark)
                            + "; write an exponent with E");
        }
        if (signed || !coefficient) {
            tokens.cutAt(mark);
        }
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
