package org.ellcert.verify.internal.write;

import static org.ellcert.verify.shared.Printable.quote;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ellcert.verify.internal.read.ModelDraft;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Sides;

/**
 * What HiGHS, SCIP, CBC or GLPK will take differently in an MPS or LP file of ours, where no spelling suits all four.
 * Each warning names the solvers that differ, and no others. The facts are from HiGHS 1.15, SCIP 10, CBC 2.10 and
 * GLPK 5.0, with their default settings.
 */
final class Misreadings {
    /** The largest coefficient that HiGHS and SCIP take for zero. */
    private static final double NEGLIGIBLE = 1e-9;

    // CBC and GLPK drop coefficients below these.
    private static final double NEGLIGIBLE_IN_CBC_MPS = 1e-14;
    private static final double NEGLIGIBLE_IN_CBC_LP = 1e-20;
    private static final double NEGLIGIBLE_IN_GLPK_MPS = 1e-12;

    private static final double TOO_LARGE_FOR_HIGHS = 1e15;
    private static final double INFINITE = ModelDraft.HUGE.doubleValue();
    private static final String INFINITE_TO_SOME = ", which HiGHS and SCIP take as infinite";

    private static final int LONGEST_FIELD_IN_GLPK = 255;

    /** What fits, beside two long names, into the 1,024 bytes that SCIP reads of a line of MPS. */
    private static final int LONGEST_FIELD_IN_SCIP = 700;

    private enum Kind {
        MAXIMUM,
        CONSTANT,
        FRACTION,
        LONG_NUMBER,
        EMPTY,
        FREE_ROW,
        CROSSED_BOUNDS,
        FRACTIONAL_BOUND,
        HUGE_SIDE,
        HUGE_COST,
        HUGE_COEFFICIENT,
        TINY_COEFFICIENT
    }

    /** The worst case of a kind, which is the one that most solvers differ on. */
    private record Case(double severity, String text) {}

    private final boolean mps;
    private final Map<Kind, Case> cases = new EnumMap<>(Kind.class);

    private Misreadings(boolean mps) {
        this.mps = mps;
    }

    static Misreadings inMps(Model model, Sheet sheet) {
        return new Misreadings(true).examine(model, sheet);
    }

    static Misreadings inLp(Model model, Sheet sheet) {
        return new Misreadings(false).examine(model, sheet);
    }

    /** Returns the text of a number for the file, and notes if some solver cannot read it. */
    String number(Rational value) {
        String text = (mps ? Notation.FEW_DIGITS : Notation.PLAIN).spell(value);
        if (text.indexOf('/') >= 0) {
            note(
                    Kind.FRACTION,
                    "numbers without a finite decimal form, such as " + Abridged.number(value)
                            + ", are written as p/q; "
                            + (mps
                                    ? "HiGHS and SCIP silently misread that as p, and CBC and GLPK refuse the file"
                                    : "CBC silently misreads that, and HiGHS, SCIP and GLPK refuse the file"));
        } else if (text.length() > Notation.MOST_WHOLE_DIGITS) {
            boolean cbc = mps && text.indexOf('.') - (value.signum() < 0 ? 1 : 0) > Notation.MOST_WHOLE_DIGITS;
            boolean glpk = text.length() > LONGEST_FIELD_IN_GLPK;
            boolean scip = mps && text.length() > LONGEST_FIELD_IN_SCIP;
            if (cbc || glpk) {
                note(
                        Kind.LONG_NUMBER,
                        text.length(),
                        "a number has " + text.length() + " characters, which is too long for "
                                + names(scip ? "SCIP" : "", cbc ? "CBC" : "", glpk ? "GLPK" : ""));
            }
        }
        return text;
    }

    /** Returns one warning for each kind, to be asked for once all numbers are written. */
    List<String> warnings() {
        return cases.values().stream().map(Case::text).toList();
    }

    private Misreadings examine(Model model, Sheet sheet) {
        objective(model.objective());
        if (sheet.variables.isEmpty()) {
            note(
                    Kind.EMPTY,
                    "the model has no variable, so "
                            + (mps
                                    ? "HiGHS does not solve it"
                                    : "HiGHS does not solve it, and SCIP, CBC and GLPK refuse the file"));
        } else if (sheet.rows.isEmpty() && !mps) {
            note(Kind.EMPTY, "the model has no row, so GLPK refuses the file; write MPS for it");
        }
        for (int j = 0; j < sheet.variables.size(); j++) {
            variable(sheet.variables.get(j), model.variables().get(j), sheet.costs[j]);
        }
        for (Row row : sheet.rows) {
            Checkpoint.poll();
            row(row);
        }
        return this;
    }

    private void objective(Objective objective) {
        boolean glpkRefuses = mps && objective.isMaximized();
        if (glpkRefuses) {
            note(
                    Kind.MAXIMUM,
                    "the maximum is written as an OBJSENSE section, which GLPK refuses"
                            + (objective.terms().size() > 0 ? " and CBC ignores, so that it minimises" : "")
                            + "; an LP file keeps the sense for every solver");
        }
        if (objective.constant().signum() != 0 && !glpkRefuses) {
            String constant = "the objective has the constant " + Abridged.number(objective.constant());
            note(
                    Kind.CONSTANT,
                    constant
                            + (mps
                                    ? ", which GLPK reads from MPS with the opposite sign"
                                    : ", for which GLPK refuses an LP file"
                                            + (objective.isMaximized()
                                                    ? ""
                                                    : ", and which CBC leaves out of a minimum")));
        }
    }

    private void variable(String name, Variable variable, Rational cost) {
        Interval bounds = variable.bounds();
        if (Sides.areCrossed(bounds)) {
            note(
                    Kind.CROSSED_BOUNDS,
                    "the lower bound of " + quote(name) + " is above its upper bound, which "
                            + (mps ? "CBC and GLPK report" : "GLPK reports") + " as an error, and not as infeasible");
        }
        for (Rational bound : finite(bounds)) {
            if (variable.integer() && !bound.lowestTerms().denominator().equals(BigInteger.ONE)) {
                note(
                        Kind.FRACTIONAL_BOUND,
                        "the integer variable " + quote(name) + " has the bound " + Abridged.number(bound)
                                + ", and GLPK solves no model with such a fractional bound");
            }
            side(name, bound);
        }
        if (isHuge(cost)) {
            note(Kind.HUGE_COST, quote(name) + " has the cost " + Abridged.number(cost) + INFINITE_TO_SOME);
        }
    }

    private void row(Row row) {
        if (row.sides().equals(Interval.FREE) && row.terms().size() > 0) {
            note(
                    Kind.FREE_ROW,
                    "row " + quote(row.name()) + " has no finite side and is written as >= -1e30, which GLPK takes"
                            + " literally, so it may miss that the model is unbounded");
        }
        finite(row.sides()).forEach(side -> side(row.name(), side));
        for (int k = 0; k < row.terms().size(); k++) {
            coefficient(row.name(), row.terms().coefficient(k));
        }
    }

    private static List<Rational> finite(Interval sides) {
        return Stream.concat(Stream.ofNullable(sides.lower()), Stream.ofNullable(sides.upper()))
                .toList();
    }

    private void side(String name, Rational side) {
        if (isHuge(side)) {
            note(Kind.HUGE_SIDE, quote(name) + " has the side " + Abridged.number(side) + INFINITE_TO_SOME);
        }
    }

    private static boolean isHuge(Rational value) {
        return Math.abs(value.doubleValue()) >= INFINITE;
    }

    private void coefficient(String row, Rational coefficient) {
        double estimate = Math.abs(coefficient.estimate());
        if (estimate > 2 * NEGLIGIBLE && estimate < TOO_LARGE_FOR_HIGHS / 2) {
            return;
        }
        double size = Math.abs(coefficient.doubleValue());
        if (size >= TOO_LARGE_FOR_HIGHS) {
            note(
                    Kind.HUGE_COEFFICIENT,
                    size,
                    has(row, coefficient) + ", which is too large for "
                            + names("HiGHS", size >= INFINITE ? "SCIP" : "", size > INFINITE ? "CBC" : ""));
        } else if (size <= NEGLIGIBLE && coefficient.signum() != 0) {
            boolean cbc = mps ? size <= NEGLIGIBLE_IN_CBC_MPS : size < NEGLIGIBLE_IN_CBC_LP;
            boolean glpk = mps ? size < NEGLIGIBLE_IN_GLPK_MPS : size < Double.MIN_NORMAL;
            note(
                    Kind.TINY_COEFFICIENT,
                    -size,
                    has(row, coefficient) + ", which is 0 to "
                            + names("HiGHS", "SCIP", cbc ? "CBC" : "", glpk ? "GLPK" : ""));
        }
    }

    private static String has(String row, Rational coefficient) {
        return "row " + quote(row) + " has the coefficient " + Abridged.number(coefficient);
    }

    /** Lists the names that are not empty. */
    private static String names(String... solvers) {
        List<String> named = Stream.of(solvers).filter(name -> !name.isEmpty()).toList();
        int last = named.size() - 1;
        return last == 0 ? named.get(0) : String.join(", ", named.subList(0, last)) + " and " + named.get(last);
    }

    private void note(Kind kind, String text) {
        note(kind, 0, text);
    }

    private void note(Kind kind, double severity, String text) {
        cases.merge(kind, new Case(severity, text), (known, next) -> next.severity > known.severity ? next : known);
    }
}
