package org.ellcert.engine.internal.solution;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;

/**
 * What an answer says about the objective. It is filled in while the answer is read or built, and not changed
 * afterwards.
 */
public final class ObjectiveClaims {
    /** The claim of a status. */
    public enum Kind {
        NONE,
        OPTIMAL,
        UNBOUNDED,
        INFEASIBLE_OR_UNBOUNDED
    }

    /**
     * An objective value in a file.
     *
     * @param rounding how far printing it with those digits may have moved it
     */
    public record Stated(Rational value, Rational rounding) {}

    private final Model model;
    private Kind kind = Kind.NONE;
    private Optional<Stated> stated = Optional.empty();
    private final Map<String, Rational> duals = new LinkedHashMap<>();
    private boolean dualsReadable = true;
    private Optional<Map<String, Rational>> ray = Optional.empty();

    ObjectiveClaims(Model model) {
        this.model = model;
    }

    public void claim(Kind claimed) {
        kind = claimed;
    }

    /** Sets the claim from a status text in the words of any solver. */
    void status(String words) {
        String lower = words.toLowerCase(Locale.ROOT).replace('_', ' ').strip();
        if (lower.matches(".*(infeasible or unbounded|unbounded or infeasible|inf or unbd|dual infeasible).*")) {
            kind = Kind.INFEASIBLE_OR_UNBOUNDED;
        } else if (lower.matches("(integer )?unbounded")) {
            kind = Kind.UNBOUNDED;
        } else if (lower.matches("(integer )?optimal.*") && !lower.contains("relaxed")) {
            kind = Kind.OPTIMAL;
        }
    }

    /** Sets an objective value that is exact, because it does not come from a file. */
    public void state(Rational value) {
        stated = Optional.of(new Stated(value, Rational.ZERO));
    }

    /** Sets the objective value from a file, unless the text is not a finite number. */
    void value(String number, Optional<Printing> printing) {
        try {
            Rational value = Rational.parse(number.strip());
            // An integer or a fraction counts as exact. A decimal may be rounded in its last digit, but is taken to
            // have at least six significant digits, since formats drop trailing zeros.
            boolean whole = number.contains("/") || number.strip().matches("[-+]?[0-9]+");
            Rational shown = whole
                    ? Rational.ZERO
                    : Rational.from(new BigDecimal(number.strip().replaceFirst("[dD]", "e")).ulp())
                            .multiply(Rational.ofDecimal(5, -1));
            Rational byFormat =
                    printing.map(format -> format.uncertainty(value)).orElse(Rational.ZERO);
            stated = Optional.of(new Stated(
                    value,
                    Collections.max(
                            List.of(byFormat, Collections.min(List.of(shown, Printing.REPORT.uncertainty(value)))))));
        } catch (NumberFormatException noValue) {
            stated = Optional.empty();
        }
    }

    /**
     * Sets a row's dual value. Dual values are optional, so an unreadable one, or a nonzero one for an unknown row, is
     * not an error: it only means that none of them is judged.
     */
    void dual(String row, String number) {
        try {
            Rational value = Rational.parse(number);
            if (model.rowIndex(row).isPresent()) {
                duals.put(row, value);
            } else {
                dualsReadable &= value.signum() == 0;
            }
        } catch (NumberFormatException e) {
            dualsReadable = false;
        }
    }

    /** Sets the dual values from a format without names, if there is exactly one for each row. */
    void dualsByPosition(List<String> numbers) {
        for (int i = 0; i < numbers.size() && numbers.size() == model.rows().size(); i++) {
            dual(model.rows().get(i).name(), numbers.get(i));
        }
    }

    void ray(Map<String, Rational> direction) {
        ray = Optional.of(Arguments.copyOf(direction));
        kind = Kind.UNBOUNDED;
    }

    public Kind kind() {
        return kind;
    }

    public Optional<Stated> stated() {
        return stated;
    }

    /** Returns the rows' dual values, under either sign convention; none if the file has none that can be judged. */
    public Map<String, Rational> duals() {
        return dualsReadable ? duals : Map.of();
    }

    public Optional<Map<String, Rational>> ray() {
        return ray;
    }
}
