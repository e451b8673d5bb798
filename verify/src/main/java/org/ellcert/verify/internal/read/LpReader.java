package org.ellcert.verify.internal.read;

import static org.ellcert.verify.internal.text.Printable.quote;

import org.ellcert.verify.internal.read.LpSections.Section;
import org.ellcert.verify.internal.read.LpTokens.Kind;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;

/** Reads the CPLEX LP format and its dialects in one pass, section by section. */
public final class LpReader {
    private final ModelDraft draft;
    private final Lines lines;
    private final LpTokens tokens;
    private final LpSections sections;
    private final LpRows rows;

    private LpReader(Lines lines, NumberReading reading) throws InputException {
        this.draft = new ModelDraft(lines, reading);
        this.lines = lines;
        this.tokens = new LpTokens(lines);
        this.sections = new LpSections(draft, tokens);
        this.rows = new LpRows(draft, tokens, sections);
    }

    public static Model read(Lines lines, NumberReading reading) throws InputException {
        return new LpReader(lines, reading).read();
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
            throw tokens.expected("Minimize, Maximize or Subject To, as in the CPLEX LP format");
        }
        boolean started = false;
        for (; section != null && section != Section.END; section = sections.peek()) {
            if (section == Section.OBJECTIVE && started) {
                throw lines.error("the objective must come first; is this keyword meant as a variable?");
            }
            started = true;
            sections.skipKeyword();
            read(section);
        }
        end(section != null);
        for (VariableDraft variable : draft.variables()) {
            if (variable.lower.line() == 0 && variable.upper.value().signum() < 0) {
                draft.warnings.add(
                        Rule.NEGATIVE_UPPER,
                        variable.upper.line(),
                        quote(variable.name) + " has a negative upper bound, and keeps its default lower bound of 0");
            }
        }
        return draft.build();
    }

    /** Without End, a file cut off after any line would pass for a smaller model. */
    private void end(boolean marked) throws InputException {
        if (!marked && !tokens.isOneLiner()) {
            throw lines.error("the file ends without End: it is truncated, or needs that line");
        }
        if (marked) {
            sections.skipKeyword();
        }
        if (tokens.kind() != Kind.END_OF_FILE) {
            draft.warn(Rule.TEXT_AFTER_END, "the text after End is not read");
        }
        while (tokens.kind() != Kind.END_OF_FILE) {
            tokens.skipLine();
        }
    }

    private void read(Section section) throws InputException {
        if (section == Section.OBJECTIVE) {
            rows.objective();
        } else if (section == Section.SCENARIO) {
            draft.warn(Rule.SCENARIOS, "scenarios are not read; the verdict is the base model's");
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
            case INTEGERS -> variable().integer = true;
            case BINARIES -> {
                int line = lines.number();
                VariableDraft variable = variable();
                variable.integer = true;
                variable.binaryLine = line;
            }
            case SEMI -> variable().semiContinuous = true;
            case SOS, GENERAL -> {
                draft.relax(section == Section.SOS ? "SOS" : "general constraint");
                tokens.skipLine();
            }
            default -> tokens.skipLine();
        }
    }

    private void bound() throws InputException {
        boolean startsWithNumber = tokens.kind() != Kind.NAME
                || (rows.isInfinity() && draft.findVariable(tokens.start(), tokens.end()) == null);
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
            draft.bound(variable, Sense.AT_MOST, Limit.infinity(1, lines.number()));
            tokens.advance();
        } else {
            Sense sense = tokens.takeComparison();
            draft.bound(variable, sense, rows.limit());
        }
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
