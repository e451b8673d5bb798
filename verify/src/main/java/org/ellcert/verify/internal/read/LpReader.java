package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.regex.Pattern;
import org.ellcert.verify.internal.read.LpSections.Section;
import org.ellcert.verify.internal.read.LpTokens.Kind;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.Lines;

/** Reads the CPLEX LP format and its dialects in one pass, section by section. */
public final class LpReader {
    /** What shows a line after End to be part of a model: a comparison, a set, or a declaration on one line. */
    private static final Pattern AFTER_END = Pattern.compile(
            "(?i)[<>=]\\s*[-+0-9.]|[0-9.]\\s*[<>=]|::|\\sfree$|^(generals?|gen|integers?|binary|binaries|bin|semi-continuous)\\s");

    /** A line of PWLObj has a label or a breakpoint. Any other line there belongs to a misspelled section. */
    private static final Pattern PIECEWISE_TERM = Pattern.compile("[^<>=]*[:(),][^<>=]*");

    private final ModelDraft draft;
    private final Lines lines;
    private final LpTokens tokens;
    private final LpSections sections;
    private final LpDoubts doubts;
    private final LpRows rows;
    private final LpSets sets;

    private LpReader(ModelDraft draft) throws InputException {
        this.draft = draft;
        this.lines = draft.lines;
        this.tokens = new LpTokens(draft);
        this.sections = new LpSections(draft, tokens);
        this.doubts = new LpDoubts(draft);
        this.rows = new LpRows(draft, tokens, sections, doubts);
        this.sets = new LpSets(draft);
    }

    public static Model read(ModelDraft draft) throws InputException {
        return new LpReader(draft).read();
    }

    /** Returns whether a name, in lower case, would be taken for something else. */
    public static boolean isReserved(String word) {
        return LpSections.isKeyword(word)
                || word.equals("free")
                || word.equals("inf")
                || word.equals("infinity")
                || word.equals("nan");
    }

    private Model read() throws InputException {
        Section section = sections.peek();
        if (section != Section.OBJECTIVE && section != Section.CONSTRAINTS) {
            throw tokens.kind() != Kind.END_OF_FILE && Formats.opensLpSolve(tokens.restOfLine())
                    ? ForeignFormat.LP_SOLVE.refusal(lines.source(), lines.number())
                    : tokens.expected("Minimize, Maximize or Subject To, as in the CPLEX LP format");
        }
        Section previous = null;
        boolean previousWasEmpty = false;
        for (; section != null && section != Section.END; section = sections.peek()) {
            if (section == Section.OBJECTIVE && previous != null) {
                throw lines.error("the objective must come first; is this keyword meant as a variable?");
            }
            if (section == Section.CONSTRAINTS && previousWasEmpty && previous != Section.OBJECTIVE) {
                throw lines.error("nothing follows the keyword " + quote(sections.keyword())
                        + " before this one; if it is a variable, put a sign before it");
            }
            sections.enter(section);
            previous = section;
            previousWasEmpty = !sections.continues();
            read(section);
        }
        end(section != null);
        for (VariableDraft variable : draft.variables()) {
            if (variable.lower.line() == 0 && variable.upper.value().signum() < 0) {
                draft.conventions.negativeUpper(variable, Convention.NEGATIVE_UPPER_KEEPS_ZERO);
            }
        }
        doubts.warn();
        return draft.build();
    }

    /**
     * Requires the keyword End, and that no part of a model follows it. Otherwise a truncated file, or one with a
     * misplaced End, would be read as a smaller model.
     */
    private void end(boolean marked) throws InputException {
        if (!marked) {
            if (!tokens.isOneLiner()) {
                throw lines.error("the file ends without End: it is truncated, or needs that line");
            }
            return;
        }
        int endLine = lines.number();
        sections.enter(Section.END);
        if (sections.peek() == Section.BINARIES) {
            lateBinaries(endLine);
        }
        if (tokens.kind() != Kind.END_OF_FILE) {
            draft.warn(Rule.TEXT_AFTER_END, "the text after End is not read");
        }
        for (boolean first = true; tokens.kind() != Kind.END_OF_FILE; first = false) {
            String line = tokens.restOfLine();
            Section named = LpSections.named(line);
            if ((named != null && !(first && named == Section.END))
                    || AFTER_END.matcher(line).find()) {
                throw goesOn(lines.number(), sections.keyword(), endLine);
            }
            tokens.skipLine();
        }
    }

    /**
     * Some published models have their binaries between two Ends. Where those variables lie within [0, 1] anyway, both readings
     * have the same inequalities, so the list can be read without guessing at any of them.
     */
    private void lateBinaries(int endLine) throws InputException {
        InputException refusal = goesOn(lines.number(), sections.keyword(), endLine);
        draft.warn(Rule.LATE_BINARIES, "the binaries after End are read as part of the model; they change no bound");
        sections.enter(Section.BINARIES);
        while (sections.continues()) {
            VariableDraft variable = draft.findVariable(tokens.start(), tokens.end());
            if (variable == null
                    || variable.lower.isBelow(Rational.ZERO)
                    || variable.upper.negate().isBelow(Rational.ONE.negate())) {
                throw refusal;
            }
            variable.integer = true;
            tokens.advance();
        }
        if (sections.peek() != Section.END) {
            throw refusal;
        }
        sections.enter(Section.END);
    }

    private InputException goesOn(int line, String keyword, int endLine) {
        return new InputException(
                lines.source(),
                line,
                "the model goes on after " + quote(keyword) + " on line " + endLine
                        + "; move that keyword to the end, or rename it if it is a variable");
    }

    private void read(Section section) throws InputException {
        if (section == Section.OBJECTIVE) {
            rows.objective();
        } else if (section == Section.SCENARIO) {
            draft.skipScenarios();
            while (tokens.kind() != Kind.END_OF_FILE && sections.peek() != Section.END) {
                tokens.skipLine();
            }
        } else if (section == Section.LAZY && tokens.kind() == Kind.NUMBER && !tokens.isFirstOnLine()) {
            tokens.advance(); // Gurobi's degree of laziness.
        }
        while (sections.continues()) {
            statement(section);
        }
    }

    private void statement(Section section) throws InputException {
        switch (section) {
            case CONSTRAINTS, LAZY -> rows.constraint();
            case CUTS -> {
                rows.constraint().kept = false;
                draft.relax("user cut");
            }
            case BOUNDS -> bound();
            case INTEGERS -> listed().integer = true;
            case BINARIES -> {
                int line = lines.number();
                VariableDraft variable = listed();
                variable.integer = true;
                variable.binaryLine = line;
            }
            case SEMI -> listed().semiContinuous = true;
            case SOS -> {
                sets.line(tokens.restOfLine(), sections.keyword());
                tokens.skipLine();
            }
            case GENERAL -> {
                draft.relax("general constraint");
                tokens.skipLine();
            }
            default -> {
                if (!PIECEWISE_TERM.matcher(tokens.restOfLine()).matches()) {
                    throw tokens.expected("a piecewise-linear term, such as 'x: (0, 0) (1, 2)'");
                }
                draft.objective.refuse("the objective is piecewise linear");
                tokens.skipLine();
            }
        }
    }

    private void bound() throws InputException {
        boolean startsWithNumber = tokens.kind() != Kind.NAME || (rows.isInfinity() && tokens.precedesExpression());
        VariableDraft variable;
        if (startsWithNumber) {
            Limit limit = rows.limit();
            Sense sense = tokens.takeComparison();
            variable = variable();
            draft.bound(variable, sense.reversed(), limit);
            if (tokens.kind() != Kind.COMPARISON) {
                return;
            }
        } else {
            variable = variable();
        }
        if (tokens.spells("free")) {
            draft.bound(variable, Sense.AT_LEAST, Limit.infinity(-1, lines.number()));
            if (variable.upper.infinite()) {
                variable.upper = Limit.infinity(1, lines.number());
            } else {
                // CBC writes the interval (-inf, u] as an upper bound, and then Free.
                Convention usual =
                        draft.author == Author.COIN ? Convention.FREE_KEEPS_UPPER : Convention.FREE_CLEARS_UPPER;
                draft.conventions.freeAfterUpper(variable, usual, lines.number());
            }
            tokens.advance();
        } else {
            Sense sense = tokens.takeComparison();
            if (draft.author == Author.OR_TOOLS
                    && sense == Sense.AT_MOST
                    && variable.lower.isDefault(Limit.DEFAULT_ZERO)) {
                // OR-Tools writes out every finite lower bound, 0 included.
                draft.warn(
                        Rule.UPPER_BOUND_ALONE,
                        quote(variable.name) + " has no lower bound, as OR-Tools means this line; other readers give it"
                                + " the lower bound 0, and so does ellcert if you remove the file's first comment");
                draft.bound(variable, Sense.AT_LEAST, Limit.infinity(-1, lines.number()));
            }
            draft.bound(variable, sense, rows.limit());
        }
    }

    /**
     * Reads a variable in a list of integers or binaries. An unknown name that stands where a keyword would gets a
     * warning, since it may be a misspelled keyword.
     */
    private VariableDraft listed() throws InputException {
        if (tokens.kind() == Kind.NAME
                && tokens.isFirstOnLine()
                && !sections.isIndented()
                && tokens.following() == ' '
                && draft.findVariable(tokens.start(), tokens.end()) == null) {
            draft.warn(
                    Rule.UNKNOWN_KEYWORD,
                    quote(tokens.restOfLine()) + " is not a keyword, and is read as a new variable");
        }
        return variable();
    }

    private VariableDraft variable() throws InputException {
        if (tokens.kind() != Kind.NAME || tokens.spells("nan")) {
            throw tokens.expected("a variable");
        }
        VariableDraft variable = draft.variable(lines.bytes(), tokens.start(), tokens.end());
        tokens.advance();
        return variable;
    }
}
