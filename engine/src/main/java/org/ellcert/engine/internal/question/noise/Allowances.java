package org.ellcert.engine.internal.question.noise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Points;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.model.Sides;

/** How far a side may be missed for the miss to count as rounding noise. That depends on its row's numbers alone. */
final class Allowances {
    /** The loosest feasibility tolerance that common solvers have by default. */
    private static final Rational MOST = Rational.ofDecimal(1, -6);

    /** The share of a row's largest number, if one of its numbers looks rounded. Single precision loses this much. */
    private static final Rational SHARE_IF_ROUNDED = Rational.ofDecimal(1, -7);

    /** The share for any other row. A number below it looks like the residue of a cancellation. */
    private static final Rational SHARE = Rational.ofDecimal(1, -9);

    /** Printing a side with 15 digits loses up to half of this share, which for a large side is more than the most. */
    private static final Rational SHARE_OF_PRINTING = Rational.ofDecimal(1, -14);

    private static final int MOST_DELIBERATE_DIGITS = 6;

    private Allowances() {}

    static Rational of(Model model, Inequality side) {
        Rational size = numbers(model, side)
                .map(Rational::abs)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Rational share = size.multiply(looksRounded(model, side) ? SHARE_IF_ROUNDED : SHARE);
        Rational allowance = Collections.max(List.of(Collections.min(List.of(share, MOST)), ofPrinting(model, side)));
        return allowance.signum() == 0 ? allowance : Fractions.toDigits(allowance, -1, 2);
    }

    /** Returns an upper bound on the allowance that takes no look at the coefficients. */
    static Rational atMost(Model model, Inequality side) {
        return Collections.max(List.of(MOST, ofPrinting(model, side)));
    }

    private static Rational ofPrinting(Model model, Inequality side) {
        return Arithmetic.product(Sides.value(model, side).orElseThrow().abs(), SHARE_OF_PRINTING);
    }

    /** Returns whether the side or one of its coefficients is a fraction with many digits, or a tiny one. */
    static boolean looksRounded(Model model, Inequality side) {
        return numbers(model, side)
                .anyMatch(number -> !Points.isWhole(number)
                        && (number.abs().compareTo(SHARE) < 0
                                || !Fractions.toDigits(number, -1, MOST_DELIBERATE_DIGITS)
                                        .equals(number)));
    }

    /** A row without terms is measured as a bound is. */
    private static Stream<Rational> numbers(Model model, Inequality side) {
        Terms terms = model.rowOf(side).orElseThrow().terms();
        return Stream.concat(
                Sides.value(model, side).stream(),
                terms.size() == 0
                        ? Stream.of(Rational.ONE)
                        : IntStream.range(0, terms.size()).mapToObj(terms::coefficient));
    }
}
