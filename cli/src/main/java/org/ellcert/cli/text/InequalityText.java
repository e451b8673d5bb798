package org.ellcert.cli.text;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.model.Abridged;

/** Rows, bounds and names as the user would write them, abridged where they are long. */
public final class InequalityText {
    private static final int MOST_SUM_CHARACTERS = 50;
    private static final int MOST_NAME_CHARACTERS = 60;
    private static final Style ABRIDGED = new Style(MOST_SUM_CHARACTERS, InequalityText::shortName, Abridged::number);

    private InequalityText() {}

    /** Returns an inequality as the user would write it, such as {@code cap: 2 oats + 3 rye <= 6}. */
    public static String inequality(Model model, Inequality inequality) {
        return inequality(model, inequality, ABRIDGED);
    }

    /** Likewise with nothing abridged, for a file. */
    public static String inequalityInFull(Model model, Inequality inequality) {
        return inequality(model, inequality, new Style(Integer.MAX_VALUE, name -> name, Rational::toString));
    }

    private record Style(int mostCharacters, UnaryOperator<String> names, Function<Rational, String> numbers) {}

    private static String inequality(Model model, Inequality inequality, Style style) {
        Row row = model.rowOf(inequality).orElseThrow();
        String label = inequality.kind() == Inequality.Kind.ROW ? style.names.apply(row.name()) + ": " : "";
        return label
                + sum(model, row.terms(), style)
                + (inequality.side() == Side.UPPER ? " <= " : " >= ")
                + style.numbers.apply(requireNonNull(row.sides().side(inequality.side())));
    }

    /** Returns where the file has an inequality, or that it is a bound the user never wrote. */
    public static String place(Model model, Inequality inequality) {
        int line = model.rowOf(inequality).orElseThrow().line();
        return line > 0 ? "line " + line : "default bound";
    }

    static String sum(Model model, Terms terms) {
        return sum(model, terms, ABRIDGED);
    }

    private static String sum(Model model, Terms terms, Style style) {
        StringBuilder sum = new StringBuilder(terms.size() == 0 ? "0" : "");
        for (int k = 0; k < terms.size(); k++) {
            if (sum.length() > style.mostCharacters && k < terms.size() - 1) {
                return sum + " + ... (" + (terms.size() - k) + " more)";
            }
            Rational coefficient = terms.coefficient(k);
            String size = style.numbers.apply(coefficient.abs());
            sum.append(coefficient.signum() < 0 ? (k == 0 ? "-" : " - ") : (k == 0 ? "" : " + "))
                    .append(coefficient.abs().equals(Rational.ONE) ? "" : size + " ")
                    .append(style.names.apply(
                            model.variables().get(terms.variable(k)).name()));
        }
        return sum.toString();
    }

    /** Returns a name, cut between two characters if it is too long for a line. */
    public static String shortName(String name) {
        return name.codePointCount(0, name.length()) > MOST_NAME_CHARACTERS
                ? name.substring(0, name.offsetByCodePoints(0, MOST_NAME_CHARACTERS)) + "..."
                : name;
    }
}
