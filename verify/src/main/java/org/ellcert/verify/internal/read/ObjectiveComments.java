package org.ellcert.verify.internal.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ellcert.verify.internal.read.Warnings.Rule;
import org.ellcert.verify.io.Convention;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.text.Lines;
import org.jspecify.annotations.Nullable;

/** What a file's writer says about the objective in comments, which solvers skip. */
final class ObjectiveComments {
    private static final String NUMBER = "([-+]?[0-9.]+(?:[eE][-+]?[0-9]+)?)";
    private static final Pattern GLPK_CONSTANT = Pattern.compile("\\\\\\* *constant term *= *" + NUMBER + " *\\*\\\\");
    private static final Pattern SCIP_STATISTIC = Pattern.compile("[\\\\*] +Obj\\. (scale|offset) +: " + NUMBER);

    // PuLP's files name no version. But up to version 3 it spells an exponent as Python does, with a sign and two
    // digits, and from version 4 on as Rust does. Exponents from -10 down look the same in both.
    private static final Pattern PYTHON_NUMBER = Pattern.compile("-?[0-9]\\.[0-9]{12}e(\\+[0-9]{2,}|-0[0-9])");
    private static final Pattern RUST_NUMBER = Pattern.compile("-?[0-9]\\.[0-9]{12}e([0-9]+|-[0-9])");

    private static final String SOLVERS_READING =
            "; for the objective that solvers read from this file, use --convention "
                    + Convention.OBJECTIVE_COMMENTS_SKIPPED;

    /** Who marked a maximum in a comment, and whether that writer also negates the costs. */
    private enum Maximum {
        SOME_PULP(false, "as PuLP's comment says, with the costs as written, although PuLP 4 would have negated them"),
        OLD_PULP(false, "as PuLP's comment says, with the costs as written, since its numbers show PuLP 3 or older"),
        PULP_4(true, "as PuLP's comment says, with the costs negated back, since its numbers show PuLP 4 or newer"),
        LP_SOLVE(true, "as lp_solve's comment says, with the costs negated back");

        private final boolean negates;
        private final String reading;

        Maximum(boolean negates, String reading) {
            this.negates = negates;
            this.reading = reading;
        }
    }

    private final Lines lines;
    private final Numbers numbers;
    private final Conventions conventions;
    private final Warnings warnings;
    private @Nullable Maximum maximum;
    private int maximumLine;
    private Limit glpkConstant = Limit.DEFAULT_ZERO;
    private Limit scipOffset = Limit.DEFAULT_ZERO;
    private Limit scipScale = Limit.finite(Rational.ONE, 0);

    ObjectiveComments(Lines lines, Numbers numbers, Conventions conventions, Warnings warnings) {
        this.lines = lines;
        this.numbers = numbers;
        this.conventions = conventions;
        this.warnings = warnings;
    }

    /** Takes the comment that starts at a position of the current line. */
    void take(int position) throws InputException {
        String text = lines.text(position, lines.end());
        boolean ofPulp = text.equalsIgnoreCase("*SENSE:Maximize");
        if (ofPulp || text.equals("*<meta origsense='MAX'>")) {
            maximum = ofPulp ? Maximum.SOME_PULP : Maximum.LP_SOLVE;
            maximumLine = lines.number();
        }
        Matcher glpk = GLPK_CONSTANT.matcher(text);
        if (glpk.lookingAt()) {
            glpkConstant = number(position + glpk.start(1), position + glpk.end(1));
        }
        Matcher scip = SCIP_STATISTIC.matcher(text);
        if (scip.matches() && scip.group(1).equals("scale")) {
            scipScale = number(position + scip.start(2), lines.end());
        } else if (scip.matches()) {
            scipOffset = number(position + scip.start(2), lines.end());
        }
    }

    private Limit number(int start, int end) throws InputException {
        return Limit.finite(numbers.coefficient(start, end), lines.number());
    }

    /** Takes the last field of an MPS record, which may show the version of PuLP. */
    void takeField(int start, int end) {
        if (maximum == Maximum.SOME_PULP) {
            String field = lines.text(start, end);
            if (PYTHON_NUMBER.matcher(field).matches()) {
                maximum = Maximum.OLD_PULP;
            } else if (RUST_NUMBER.matcher(field).matches()) {
                maximum = Maximum.PULP_4;
            }
        }
    }

    /** Returns whether lp_solve wrote this file for a maximum. */
    boolean marksLpSolveMaximum() {
        return maximum == Maximum.LP_SOLVE;
    }

    /** Returns the objective that the writer meant by the one that solvers read. A stated sense outranks a comment. */
    Objective meant(Objective read, boolean senseIsStated) {
        if (conventions.settle(Convention.OBJECTIVE_COMMENTS_READ) != Convention.OBJECTIVE_COMMENTS_READ) {
            return read;
        }
        warnOfScip(read);
        Rational constant = withGlpkConstant(read.constant());
        Maximum marked = senseIsStated ? null : maximum;
        if (marked == null) {
            return read.isMaximized()
                    ? Objective.maximize(read.terms(), constant)
                    : Objective.minimize(read.terms(), constant);
        }
        Convention usual = marked.negates ? Convention.MAXIMUM_NEGATED : Convention.MAXIMUM_AS_WRITTEN;
        if (conventions.isOpen(usual)) {
            warn(
                    Rule.SENSE_IN_A_COMMENT,
                    maximumLine,
                    "the objective is maximised, " + marked.reading + " (the other reading is --convention "
                            + usual.opposite() + "); solvers skip comments, and "
                            + (marked.negates ? "find the same points with the opposite value" : "minimise it"));
        }
        return conventions.settle(usual) == Convention.MAXIMUM_NEGATED
                ? Objective.maximize(negated(read.terms()), constant.negate())
                : Objective.maximize(read.terms(), constant);
    }

    private Rational withGlpkConstant(Rational stated) {
        Rational constant = glpkConstant.value();
        if (constant.signum() == 0 || constant.equals(stated)) {
            return stated;
        }
        String comment = "GLPK's comment 'constant term = " + Abridged.number(constant) + "'";
        if (stated.signum() != 0) {
            warnings.add(
                    Rule.CONSTANT_IN_A_COMMENT,
                    glpkConstant.line(),
                    comment + " is ignored, since the objective has a constant of its own");
            return stated;
        }
        warn(Rule.CONSTANT_IN_A_COMMENT, glpkConstant.line(), comment + " is read as the objective's constant");
        return constant;
    }

    /** Older versions of SCIP head a file with these two. Whether they are part of its objective depends on the version. */
    private void warnOfScip(Objective read) {
        if (scipOffset.value().signum() != 0 && read.constant().signum() == 0) {
            warnings.add(
                    Rule.CONSTANT_IN_A_COMMENT,
                    scipOffset.line(),
                    "SCIP's comment gives the objective the offset " + Abridged.number(scipOffset.value())
                            + ", which is not applied");
        }
        if (!scipScale.value().equals(Rational.ONE)) {
            warnings.add(
                    Rule.SCALE_IN_A_COMMENT,
                    scipScale.line(),
                    "SCIP's comment gives the objective the scale " + Abridged.number(scipScale.value())
                            + ", which is not applied");
        }
    }

    private void warn(Rule rule, int line, String text) {
        if (conventions.isOpen(Convention.OBJECTIVE_COMMENTS_READ)) {
            warnings.add(rule, line, text, SOLVERS_READING);
        }
    }

    private static Terms negated(Terms terms) {
        return Terms.of(
                IntStream.range(0, terms.size()).map(terms::variable).toArray(),
                IntStream.range(0, terms.size())
                        .mapToObj(k -> terms.coefficient(k).negate())
                        .toArray(Rational[]::new),
                terms.size());
    }
}
