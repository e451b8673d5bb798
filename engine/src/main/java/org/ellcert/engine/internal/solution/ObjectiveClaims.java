package org.ellcert.engine.internal.solution;

import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

    /** How the writers of a format may depart from the model in what they call the objective. Each includes the last. */
    public enum Habit {
        NONE,
        /** The constant is left out, or has the other sign, as when it came from an MPS file. */
        CONSTANT,
        /** A maximum is negated, with its dual values. */
        SIGN
    }

    /**
     * An objective value in a file.
     *
     * @param rounding how far printing it with those digits may have moved it
     */
    public record Stated(Rational value, Rational rounding) {}

    private final Model model;
    private Kind kind = Kind.NONE;
    private Habit habit = Habit.NONE;
    private Optional<Stated> stated = Optional.empty();
    private Optional<String> noNumber = Optional.empty();
    private Optional<Map<String, Rational>> ray = Optional.empty();

    ObjectiveClaims(Model model) {
        this.model = model;
    }

    public void claim(Kind claimed) {
        kind = claimed;
    }

    void claim(Status status) {
        kind = switch (status) {
            case OPTIMAL -> Kind.OPTIMAL;
            case UNBOUNDED -> Kind.UNBOUNDED;
            case INFEASIBLE_OR_UNBOUNDED -> Kind.INFEASIBLE_OR_UNBOUNDED;
            default -> Kind.NONE;
        };
    }

    void writtenWith(Habit known) {
        habit = known;
    }

    /** Sets an objective value that is exact, because it does not come from a file. Its solver is not known. */
    public void state(Rational value) {
        stated = Optional.of(new Stated(value, Rational.ZERO));
        habit = Habit.SIGN;
    }

    /** Sets the objective value from a file of a known format. */
    void value(String number, Printing format) {
        value(number, value -> format.showing(number).uncertainty(value));
    }

    /**
     * Sets the objective value from a file of an unknown format. An integer or a fraction counts as exact. A decimal
     * may be rounded in its last digit, but is taken to have six significant digits, since formats drop trailing zeros.
     */
    void value(String number) {
        boolean exact = number.contains("/") || number.strip().matches("[-+]?[0-9]+");
        value(
                number,
                value -> exact ? Rational.ZERO : Printing.REPORT.showing(number).rounding(value));
    }

    private void value(String number, UnaryOperator<Rational> rounding) {
        stated = Listing.parse(number).map(value -> new Stated(value, rounding.apply(value)));
        noNumber = stated.isPresent() || number.isBlank() ? Optional.empty() : Optional.of(number.strip());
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

    /** Returns what stands in the place of the objective value, if that is no finite number. */
    public Optional<String> noNumber() {
        return noNumber;
    }

    public Optional<Map<String, Rational>> ray() {
        return ray;
    }

    /** Returns the writer's habit. Where the reader of the model was unsure of its objective, any solver may differ. */
    public Habit habit() {
        return model.objective().warnings().isEmpty() ? habit : Habit.SIGN;
    }
}
