package org.ellcert.engine.internal.mip.proof;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Constraint;
import org.jspecify.annotations.Nullable;

/**
 * The constraints that hold for every solution: the model's rows and bounds, as far as they have been tightened. They
 * do not change once branch and bound has started.
 */
public final class Facts {
    /** Beyond this size or below its inverse, {@link Program#image} is no longer near the number. */
    private static final double FAITHFUL = 1e90;

    public final Model model;
    public final boolean[] integer;
    public final List<ProvedRow> rows = new ArrayList<>();

    /** The bounds in doubles, by {@linkplain Literals slot}. */
    public final double[] limits;

    /** Whether doubles can approximate all the model's numbers. If not, every proof uses exact arithmetic. */
    public final boolean faithful;

    private final @Nullable Rational[] exactLimits;

    /** Null where the bound is the model's own, which every sum may use without naming it. */
    private final @Nullable Fact[] boundFacts;

    public Facts(Model model) {
        this.model = model;
        int n = model.variables().size();
        integer = new boolean[n];
        limits = new double[2 * n];
        exactLimits = new Rational[2 * n];
        boundFacts = new Fact[2 * n];
        for (int j = 0; j < n; j++) {
            Variable variable = model.variables().get(j);
            integer[j] = variable.integer();
            setLimit(2 * j, variable.bounds().lower());
            setLimit(2 * j + 1, variable.bounds().upper());
        }
        for (Row row : model.rows()) {
            Checkpoint.poll();
            rows.add(ProvedRow.of(row.terms(), given(row, Side.LOWER), given(row, Side.UPPER), integer));
        }
        double[] costs =
                ProvedRow.of(model.objective().terms(), null, null, integer).values();
        faithful = areFaithful(limits)
                && areFaithful(costs)
                && rows.stream().allMatch(row -> areFaithful(row.values()) && areFaithful(row.lower(), row.upper()));
    }

    private static boolean areFaithful(double... values) {
        for (double value : values) {
            double size = Math.abs(value);
            if (size != 0 && Double.isFinite(size) && (size > FAITHFUL || size < 1 / FAITHFUL)) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Fact given(Row row, Side side) {
        return row.sides().side(side) == null
                ? null
                : new Fact(Constraint.of(row, side), new Derivation.Given(Inequality.ofRow(row.name(), side)));
    }

    private void setLimit(int slot, @Nullable Rational value) {
        exactLimits[slot] = value;
        limits[slot] = value == null
                ? (slot % 2 == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
                : integer[slot / 2] && Math.abs(value.estimate()) < FAITHFUL
                        ? value.doubleValue()
                        : Program.image(value);
    }

    public int variableCount() {
        return integer.length;
    }

    public @Nullable Rational exactLimit(int slot) {
        return exactLimits[slot];
    }

    public @Nullable Fact derivedBound(int slot) {
        return boundFacts[slot];
    }

    /** Returns the fact behind a finite bound, the model's own included. */
    public Fact bound(int slot) {
        Fact derived = boundFacts[slot];
        return derived != null
                ? derived
                : new Fact(
                        constraint(slot, requireNonNull(exactLimits[slot])),
                        new Derivation.Given(Inequality.ofVariable(
                                model.variables().get(slot / 2).name(), slot % 2 == 0 ? Side.LOWER : Side.UPPER)));
    }

    private static Constraint constraint(int slot, Rational value) {
        return new Constraint(Terms.unit(slot / 2), slot % 2 == 0 ? Constraint.AT_LEAST : Constraint.AT_MOST, value);
    }

    public void tighten(int slot, Rational value, Derivation derivation) {
        setLimit(slot, value);
        boundFacts[slot] = new Fact(constraint(slot, value), derivation);
    }

    public boolean isFixed(int variable) {
        return limits[2 * variable] == limits[2 * variable + 1]
                && Objects.equals(exactLimits[2 * variable], exactLimits[2 * variable + 1]);
    }

    /** Returns the derived bounds at which a row's terms, times the sign, are least. */
    public Fact[] derivedBounds(ProvedRow row, double sign) {
        List<Fact> derived = new ArrayList<>();
        for (int k = 0; k < row.size(); k++) {
            Fact fact = boundFacts[row.leastSlot(k, sign)];
            if (fact != null) {
                derived.add(fact);
            }
        }
        return derived.toArray(Fact.NONE);
    }

    /** Returns the integer variables that are not fixed. */
    public int[] openIntegers() {
        return IntStream.range(0, integer.length)
                .filter(j -> integer[j] && !isFixed(j))
                .toArray();
    }
}
