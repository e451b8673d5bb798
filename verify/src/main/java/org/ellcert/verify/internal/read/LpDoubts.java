package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import org.ellcert.verify.internal.read.Warnings.Rule;

/**
 * Warns of text that is valid LP but was probably meant otherwise. That depends on all the names in the file, so the
 * warnings are made after it has been read.
 */
final class LpDoubts {
    private static final String OPERATORS = "+-*/^<>=";

    private final ModelDraft draft;

    /** The names that exponents would spell, such as the {@code e} of {@code 2e+3x}, with their first lines. */
    private final Map<String, Integer> exponents = new LinkedHashMap<>();

    LpDoubts(ModelDraft draft) {
        this.draft = draft;
    }

    void exponentSpells(String name) {
        exponents.putIfAbsent(name, draft.lines.number());
    }

    void warn() {
        exponents.forEach((name, line) -> {
            if (isVariable(name)) {
                draft.warnings.add(
                        Rule.EXPONENT_OR_NAME,
                        line,
                        quote(name)
                                + " is a variable, but is read as an exponent here; put a blank before it if it is the variable");
            }
        });
        for (VariableDraft variable : draft.variables()) {
            if (looksLikeExpression(variable.name)) {
                draft.warnings.add(
                        Rule.NAME_LIKE_AN_EXPRESSION,
                        variable.line,
                        quote(variable.name)
                                + " is read as the name of one variable"
                                + (draft.author == Author.GUROBI
                                        ? ", since only blanks end a name in Gurobi's files"
                                        : ""));
            }
        }
    }

    /** Such as {@code x+y}, {@code 2x}, {@code x/2}, {@code x;} and the {@code (x} of {@code 2 (x + y)}. */
    private boolean looksLikeExpression(String name) {
        char first = name.charAt(0);
        if (first == '(' || Character.isDigit(first)) {
            return first != '(' || name.indexOf(')') < 0 || name.matches("\\(.*[-+*/].*\\)");
        }
        int depth = 0;
        for (int at = 0; at < name.length(); at++) {
            char character = name.charAt(at);
            depth += character == '(' || character == '[' ? 1 : character == ')' || character == ']' ? -1 : 0;
            // Gurobi's users put hyphens and slashes into names on purpose.
            boolean joins = "-/;,".indexOf(character) >= 0;
            if (depth == 0 && (joins ? isVariable(name.substring(0, at)) : OPERATORS.indexOf(character) >= 0)) {
                return true;
            }
        }
        return false;
    }

    private boolean isVariable(String name) {
        return draft.findVariable(name) != null;
    }
}
