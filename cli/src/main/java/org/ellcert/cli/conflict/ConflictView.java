package org.ellcert.cli.conflict;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.check.Checks;
import org.ellcert.verify.shared.model.Abridged;

/**
 * A conflict arranged for reading. Its members are grouped into families, with the likeliest cause first. The Farkas
 * multipliers are scaled into weights, so that the leading member has the weight 1.
 */
final class ConflictView {
    /** In ranking a family, how much its {@link #mass} counts compared with its contribution to the right side. */
    private static final double MASS_SHARE = 0.02;

    private static final int SAMPLES = 100;

    final Model model;
    final InfeasibleSubsystem conflict;

    /** The members' families. */
    final List<Family> families;

    /** The families of the kept sides that the proof uses. */
    final List<Family> background;

    /** Empty if the conflict needs integrality, since its proof is then no single sum. */
    private final Map<Inequality, Rational> multipliers = new HashMap<>();

    private final Rational unit;
    private final Rational rightSide;

    ConflictView(Model model, InfeasibleSubsystem conflict) {
        this.model = model;
        this.conflict = conflict;
        conflict.proof()
                .ifPresent(proof -> ((FarkasCertificate) proof.certificate())
                        .multipliers()
                        .forEach(multiplier -> multipliers.put(multiplier.inequality(), multiplier.value())));
        families = ranked(conflict.members());
        background = ranked(conflict.background());
        unit = multipliers.getOrDefault(leader(), Rational.ONE);
        rightSide = sum(multipliers.keySet());
    }

    /**
     * Returns the families of rows, and then those of bounds. Each group is in ascending order of size / (s + 0.02 m),
     * where s is the family's contribution to the right side and m is its mass, both relative to the largest. The size of a
     * family of bounds counts as 1. So a few rows that contribute much come before many rows that only link them.
     */
    private List<Family> ranked(List<Inequality> sides) {
        List<Family> found = Family.of(
                sides.stream().sorted(Comparator.comparingInt(this::position)).toList());
        double[] sums = shares(found, family -> sum(family.members()).abs());
        double[] masses = shares(found, this::mass);
        double[] rank = IntStream.range(0, found.size())
                .mapToDouble(
                        k -> (found.get(k).isOfRows() ? found.get(k).members().size() : 1)
                                / (sums[k] + MASS_SHARE * masses[k]))
                .toArray();
        return IntStream.range(0, found.size())
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                k -> !found.get(k).isOfRows())
                        .thenComparingDouble(k -> rank[k]))
                .map(found::get)
                .toList();
    }

    /** Returns each family's measure divided by the largest. */
    private static double[] shares(List<Family> families, Function<Family, Rational> measure) {
        List<Rational> sizes = families.stream().map(measure).toList();
        Rational largest = sizes.stream()
                .filter(size -> size.signum() > 0)
                .max(Comparator.naturalOrder())
                .orElse(Rational.ONE);
        return sizes.stream()
                .mapToDouble(size -> Abridged.ratio(size, largest).estimate())
                .toArray();
    }

    /**
     * Returns the multiplier of a median member times that member's largest coefficient. Unlike the multiplier alone, this
     * does not depend on how the row is scaled.
     */
    private Rational mass(Family family) {
        if (!isWeighted()) {
            return Rational.ONE;
        }
        int step = 1 + family.members().size() / SAMPLES;
        Inequality median = IntStream.iterate(0, k -> k < family.members().size(), k -> k + step)
                .mapToObj(family.members()::get)
                .sorted(Comparator.comparing(this::multiplier))
                .skip(family.members().size() / step / 2)
                .findFirst()
                .orElseThrow();
        Terms terms = model.rowOf(median).orElseThrow().terms();
        Rational largest = IntStream.range(0, terms.size())
                .mapToObj(k -> terms.coefficient(k).abs())
                .max(Comparator.naturalOrder())
                .orElse(Rational.ONE);
        return Abridged.ratio(multiplier(median), Rational.ONE.divide(largest));
    }

    private int position(Inequality side) {
        return (side.kind() == Inequality.Kind.ROW ? model.rowIndex(side.name()) : model.variableIndex(side.name()))
                .orElseThrow();
    }

    private Rational sum(Collection<Inequality> sides) {
        return isWeighted()
                ? Checks.rightSide(
                        model,
                        new FarkasCertificate(sides.stream()
                                .map(side -> new Multiplier(side, multiplier(side)))
                                .toList()))
                : Rational.ZERO;
    }

    boolean isWeighted() {
        return !multipliers.isEmpty();
    }

    Family leadingFamily() {
        return (families.isEmpty() ? background : families).get(0);
    }

    /** Returns the member of the first family that has the largest multiplier. */
    Inequality leader() {
        return isWeighted()
                ? Collections.max(leadingFamily().members(), Comparator.comparing(this::multiplier))
                : leadingFamily().members().get(0);
    }

    private Rational multiplier(Inequality side) {
        return requireNonNull(multipliers.get(side));
    }

    Rational weight(Inequality side) {
        return Abridged.ratio(multiplier(side), unit);
    }

    /** Returns the least and the greatest weight in a family, as text. */
    String weights(Family family) {
        return Stream.of(
                        Collections.min(family.members(), Comparator.comparing(this::multiplier)),
                        Collections.max(family.members(), Comparator.comparing(this::multiplier)))
                .map(side -> Abridged.decimal(weight(side), 3))
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    /** Returns the negative number that the weighted sum has on its right. */
    Rational rightSide() {
        return Abridged.ratio(rightSide, unit);
    }

    /** Returns a family's part of that. */
    Rational rightSide(Family family) {
        return Abridged.ratio(sum(family.members()), unit);
    }

    /** Returns how far that side alone must move for the weighted sum to be no contradiction. */
    Rational shortfall(Inequality side) {
        return Abridged.ratio(rightSide.negate(), multiplier(side));
    }

    /**
     * An IIS has only one Farkas proof, up to scale, so loosening a member by its shortfall resolves the conflict. Any other
     * conflict may have further proofs, and then the shortfall is only a lower bound.
     */
    String shortfallTitle() {
        return conflict.isIrreducible() && background.isEmpty()
                ? "resolved if loosened by"
                : "needs loosening by at least";
    }

    /** Returns the entries of the JSON: multipliers, or only sides where there are none. */
    List<?> entries(List<Inequality> sides) {
        return isWeighted()
                ? sides.stream()
                        .map(side -> new Multiplier(side, multiplier(side)))
                        .toList()
                : sides;
    }
}
