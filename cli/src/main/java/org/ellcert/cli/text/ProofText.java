package org.ellcert.cli.text;

import static java.util.Objects.requireNonNull;
import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Abridged;

/** A proof for a person to read, with long numbers and lists abridged. */
public final class ProofText {
    private static final int MOST_ENTRIES = 12;
    private static final int MOST_SUM_CHARACTERS = 50;
    private static final int MOST_NAME_CHARACTERS = 60;

    private static final Style ABRIDGED = new Style(MOST_SUM_CHARACTERS, ProofText::shortName, Abridged::number);

    private ProofText() {}

    /** Returns the verdict, with the caveat that a point of a relaxation needs. */
    public static String verdict(Accepted proof) {
        return proof.verdict() + (proof.verdict() == Verdict.INFEASIBLE ? "" : forRelaxation(proof.model()));
    }

    /** Returns the point, or the inequalities that add up to a contradiction. */
    public static List<String> evidence(Accepted proof) {
        return proof.certificate() instanceof PointCertificate point
                ? point(proof.model(), point)
                : contradiction(proof.model(), (FarkasCertificate) proof.certificate());
    }

    /** Returns a sentence on what the verifier checked. */
    public static String checked(Accepted proof) {
        return checked(proof.model(), proof.verdict() == Verdict.INFEASIBLE);
    }

    public static String checked(Model model, boolean infeasible) {
        String addition = infeasible && !model.relaxations().isEmpty()
                ? ", even without its " + String.join(", ", model.relaxations()) + " conditions"
                : "";
        String reading = model.origin().reading() == NumberReading.DOUBLE ? ", with numbers read as doubles" : "";
        return "Verified in exact arithmetic against " + count(model.rows().size(), "row") + " and the bounds of "
                + count(model.variables().size(), "variable") + reading + addition + ".";
    }

    /** Returns the caveat that a result about the relaxation needs, or nothing. */
    public static String forRelaxation(Model model) {
        return leftOut(model.relaxations());
    }

    public static String leftOut(List<String> kinds) {
        return kinds.isEmpty() ? "" : " for the relaxation only (" + String.join(", ", kinds) + " conditions left out)";
    }

    /** Returns a further sentence if the search in doubles came to the other verdict, and else nothing. */
    public static String misled(Outcome.Decided outcome) {
        Verdict believed = outcome.statistics().engineVerdict().orElse(outcome.verdict());
        return believed == outcome.verdict()
                ? ""
                : " The search in double precision came to the opposite verdict, " + believed
                        + "; exact arithmetic overruled it.";
    }

    public static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    static List<String> point(Model model, PointCertificate point) {
        boolean all = model.variables().size() <= MOST_ENTRIES;
        List<List<String>> table = new ArrayList<>();
        for (Variable variable : model.variables()) {
            Rational value = point.value(variable.name());
            if (table.size() < MOST_ENTRIES && (all || value.signum() != 0)) {
                table.add(List.of(shortName(variable.name()), "= " + number(value)));
            }
        }
        List<String> lines = new ArrayList<>(List.of("This point satisfies every row and bound:"));
        lines.addAll(columns(table, " "));
        int rest = model.variables().size() - table.size();
        if (rest > 0) {
            lines.add("  ... and " + count(rest, "more variable") + (table.size() < MOST_ENTRIES ? ", all 0" : ""));
        }
        return lines;
    }

    private static List<String> contradiction(Model model, FarkasCertificate certificate) {
        List<Multiplier> multipliers = certificate.multipliers();
        List<List<String>> table = new ArrayList<>();
        // Rows say more than bounds, so they come first in a list that may be cut short.
        for (Inequality.Kind kind : Inequality.Kind.values()) {
            for (Multiplier multiplier : multipliers) {
                Inequality inequality = multiplier.inequality();
                if (inequality.kind() == kind && table.size() < MOST_ENTRIES) {
                    table.add(List.of(
                            number(multiplier.value()),
                            "* " + inequality(model, inequality),
                            "  (" + place(model, inequality) + ")"));
                }
            }
        }
        String subject = multipliers.size() == 1
                ? "this inequality gives"
                : "these " + multipliers.size() + " inequalities add up to";
        List<String> lines = new ArrayList<>();
        lines.add("Turned to <= and weighted, " + subject + " 0 <= " + number(Checks.rightSide(model, certificate))
                + ":");
        lines.addAll(columns(table, " "));
        if (multipliers.size() > table.size()) {
            lines.add("  ... and " + (multipliers.size() - table.size()) + " more");
        }
        return lines;
    }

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
                    .append(size.equals("1") ? "" : size + " ")
                    .append(style.names.apply(
                            model.variables().get(terms.variable(k)).name()));
        }
        return sum.toString();
    }

    public static String shortName(String name) {
        return name.length() > MOST_NAME_CHARACTERS ? name.substring(0, MOST_NAME_CHARACTERS) + "..." : name;
    }

    /** Returns a table's rows, indented, with their cells lined up. */
    public static List<String> columns(List<List<String>> table, String gap) {
        int[] widths = new int[table.isEmpty() ? 0 : table.get(0).size()];
        for (List<String> row : table) {
            for (int k = 0; k < widths.length; k++) {
                widths[k] = Math.max(widths[k], row.get(k).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : table) {
            StringBuilder line = new StringBuilder("  ");
            for (int k = 0; k < widths.length; k++) {
                line.append(row.get(k))
                        .append(" ".repeat(widths[k] - row.get(k).length()))
                        .append(gap);
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
