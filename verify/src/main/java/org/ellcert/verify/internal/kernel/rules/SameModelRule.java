package org.ellcert.verify.internal.kernel.rules;

import static org.ellcert.verify.shared.model.Abridged.number;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.verify.Condition;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;

/**
 * Checks that the problem stated in a VIPR file is the caller's model. Infeasibility and dual bounds carry over if the
 * stated problem is a relaxation of the model with the same objective, up to a factor. Solutions carry over if they
 * also solve the model. Variables are matched by name, and constraints by their coefficients.
 */
public final class SameModelRule {
    /** SCIP puts this before the name of each variable. */
    private static final String PREFIX = "t_";

    private final Model model;
    private final Model stated;
    private final Proof proof;
    private final boolean aboutIntegers;

    /** For each of the proof's variables, the position of the model's variable of that name, or −1. */
    private final int[] positions;

    /**
     * Takes the problem that a proof states, which has free variables and a row for each constraint.
     *
     * @param written the model's names for its variables, as a file without blanks has to spell them
     */
    public SameModelRule(Model model, List<String> written, Model stated, Proof proof) {
        this.model = model;
        this.stated = stated;
        this.proof = proof;
        aboutIntegers = Relaxations.hasIntegers(stated);
        Map<String, Integer> byName = new HashMap<>();

        for (int j = 0; j < written.size(); j++) {
            byName.put(written.get(j), j);
        }
        List<String> names = stated.variables().stream().map(Variable::name).toList();
        boolean prefixed =
                !byName.keySet().containsAll(names) && names.stream().allMatch(name -> name.startsWith(PREFIX));
        positions = names.stream()
                .map(name -> prefixed ? name.substring(PREFIX.length()) : name)
                .mapToInt(name -> model.variableIndex(name).orElse(byName.getOrDefault(name, -1)))
                .toArray();
    }

    public Optional<Rejected> fault() {
        return variableFault()
                .or(this::constraintFault)
                .or(this::objectiveFault)
                .or(this::solutionFault)
                .map(difference -> new Rejected(
                        Condition.SAME_MODEL, "the proof is about another model: " + difference, Optional.empty()));
    }

    private String name(int own) {
        return model.variables().get(own).name();
    }

    // 1. The proof's variables are distinct variables of the model, and are integer only where the model's are.
    private Optional<String> variableFault() {
        BitSet taken = new BitSet();
        for (int j = 0; j < positions.length; j++) {
            Variable variable = stated.variables().get(j);
            if (positions[j] < 0 || taken.get(positions[j])) {
                return Optional.of("it has the variable " + variable.name()
                        + (positions[j] < 0 ? ", which is not in the model" : " twice"));
            }
            if (variable.integer() && !model.variables().get(positions[j]).integer()) {
                return Optional.of(
                        "it declares " + name(positions[j]) + " integer, but that is continuous in the model");
            }
            taken.set(positions[j]);
        }
        return Optional.empty();
    }

    // 2. Each constraint is a side of the model, a multiple of one, or weaker than that.
    private Optional<String> constraintFault() {
        ImpliedSides own = new ImpliedSides();
        own.add("an empty sum", new TreeMap<>(), Interval.exactly(Rational.ZERO));
        Stream<Row> bounds = IntStream.range(0, model.variables().size())
                .mapToObj(j -> new Row(
                        name(j), Terms.unit(j), wholeBounds(model.variables().get(j))));
        Stream.concat(model.rows().stream(), bounds)
                .forEach(row -> own.add(row.name(), coefficients(row.terms(), j -> j), row.sides()));
        for (Row constraint : stated.rows()) {
            SortedMap<Integer, Rational> terms = coefficients(constraint.terms(), j -> positions[j]);
            for (Side side : Side.values()) {
                Rational limit = constraint.sides().side(side);
                if (limit != null
                        && own.limit(terms, side)
                                .filter(implied -> Known.holds(implied.value(), ImpliedSides.sense(side), limit))
                                .isEmpty()) {
                    return Optional.of("its constraint " + constraint.name() + " on line " + constraint.line()
                            + (own.has(terms) ? otherSide(side, limit, own.limit(terms, side)) : otherTerms(terms)));
                }
            }
        }
        return Optional.empty();
    }

    /** Solvers round the bounds of integer variables as they read them. That is sound only for a proof about integers. */
    private Interval wholeBounds(Variable variable) {
        Interval bounds = variable.bounds();
        return !variable.integer() || !aboutIntegers
                ? bounds
                : new Interval(
                        bounds.lower() == null ? null : SumRule.roundedInwards(bounds.lower(), Constraint.AT_LEAST),
                        bounds.upper() == null ? null : SumRule.roundedInwards(bounds.upper(), Constraint.AT_MOST));
    }

    private static SortedMap<Integer, Rational> coefficients(Terms terms, IntUnaryOperator position) {
        Checkpoint.poll();
        SortedMap<Integer, Rational> sorted = new TreeMap<>();
        for (int k = 0; k < terms.size(); k++) {
            sorted.put(position.applyAsInt(terms.variable(k)), terms.coefficient(k));
        }
        return sorted;
    }

    private static String otherSide(Side side, Rational limit, Optional<ImpliedSides.Limit> implied) {
        return " has the " + side + " side " + number(limit) + ", where the model has "
                + implied.map(own -> number(own.value()) + " for " + own.row() + apart(limit, own.value()))
                        .orElse("none");
    }

    /** Names the model's row that differs in the fewest terms, and the first of those. */
    private String otherTerms(SortedMap<Integer, Rational> terms) {
        // The count is less the size of the given terms, so that a long constraint is not read once for each row.
        ToLongFunction<Row> distance = row -> coefficients(row.terms(), j -> j).entrySet().stream()
                .mapToLong(term -> !terms.containsKey(term.getKey())
                        ? 1
                        : term.getValue().equals(terms.get(term.getKey())) ? -1 : 0)
                .sum();
        return " matches no row of the model"
                + model.rows().stream()
                        .map(row -> Map.entry(row, distance.applyAsLong(row)))
                        .min(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .map(row -> "; compared with the nearest row, " + row.name() + ", "
                                + firstDifference(terms, coefficients(row.terms(), j -> j)))
                        .orElse("");
    }

    private String firstDifference(Map<Integer, Rational> ofProof, Map<Integer, Rational> own) {
        int j = Stream.concat(ofProof.keySet().stream(), own.keySet().stream())
                .filter(variable -> !Objects.equals(ofProof.get(variable), own.get(variable)))
                .findFirst()
                .orElseThrow();
        Rational given = ofProof.getOrDefault(j, Rational.ZERO);
        Rational expected = own.getOrDefault(j, Rational.ZERO);
        return "it gives " + name(j) + " the coefficient " + number(given) + " in place of " + number(expected)
                + apart(given, expected);
    }

    /** Two long numbers are shown rounded, and may then look alike. */
    private static String apart(Rational one, Rational other) {
        return (number(one) + number(other)).contains("~")
                ? ", a difference of " + number(one.subtract(other).abs())
                : "";
    }

    /** Returns −1 if the proof minimises where the model maximises, or the reverse; its objective must then be negated. */
    private int objectiveSign() {
        return OptimumRule.direction(model) * OptimumRule.direction(stated);
    }

    private boolean isAboutTheObjective() {
        return (proof.lower().isPresent() || proof.upper().isPresent())
                && (stated.objective().terms().size() > 0
                        || model.objective().terms().size() == 0);
    }

    /**
     * Returns what the proof's objective must be multiplied by to give the model's. Its size comes from the first cost,
     * and its sign from the two senses alone, so that it is never zero and never turns a minimum into a maximum.
     */
    private Rational objectiveFactor() {
        return ImpliedSides.first(coefficients(model.objective().terms(), j -> j))
                .divide(ImpliedSides.first(coefficients(stated.objective().terms(), j -> positions[j])))
                .abs()
                .multiply(Rational.of(objectiveSign()));
    }

    // 3. A claim about an objective is about the model's, times a factor. SCIP scales the costs to coprime integers.
    private Optional<String> objectiveFault() {
        SortedMap<Integer, Rational> terms = coefficients(stated.objective().terms(), j -> positions[j]);
        if (terms.isEmpty() || !isAboutTheObjective()) {
            return Optional.empty();
        }
        Rational factor = objectiveFactor();
        if (model.objective().whyUnsupported().isPresent() || terms.equals(costsOver(factor))) {
            return model.objective().whyUnsupported();
        }
        if (terms.equals(costsOver(factor.negate()))) {
            return Optional.of("it " + (model.objective().isMaximized() ? "minimises" : "maximises")
                    + " the objective, and the model does the opposite");
        }
        return Optional.of("in the objective " + firstDifference(terms, costsOver(factor))
                + (factor.equals(Rational.ONE) ? "" : ", if the model's costs are divided by " + number(factor)));
    }

    private SortedMap<Integer, Rational> costsOver(Rational factor) {
        SortedMap<Integer, Rational> costs = coefficients(model.objective().terms(), j -> j);
        costs.replaceAll((variable, cost) -> cost.divide(factor));
        return costs;
    }

    // 4. Each solution is one of the whole model, with its integrality unless the proof is about the relaxation.
    private Optional<String> solutionFault() {
        return proof.points().stream()
                .map(this::inOwnNames)
                .flatMap(point ->
                        (aboutIntegers ? PointRule.integerFault(model, point) : PointRule.fault(model, point)).stream())
                .findFirst()
                .map(fault -> "for its solution, " + fault.reason());
    }

    private PointCertificate inOwnNames(PointCertificate point) {
        Map<String, Rational> values = new LinkedHashMap<>();
        point.point()
                .forEach((variable, value) ->
                        values.put(name(positions[stated.variableIndex(variable).orElseThrow()]), value));
        return new PointCertificate(values);
    }

    /** Returns the proof's claim in the terms of the model, if there is no fault. */
    public Proof claim() {
        if (proof.verdict() == IntegerVerdict.INFEASIBLE) {
            return proof;
        }
        UnaryOperator<Optional<Rational>> own = end -> end.filter(value -> isAboutTheObjective()
                        && model.objective().whyUnsupported().isEmpty())
                .map(value ->
                        value.multiply(objectiveFactor()).add(model.objective().constant()));
        return Proof.range(
                proof.points().stream().map(this::inOwnNames).toList(),
                own.apply(objectiveSign() > 0 ? proof.lower() : proof.upper()),
                own.apply(objectiveSign() > 0 ? proof.upper() : proof.lower()),
                Proof.NO_STEPS);
    }

    /** Returns the kinds of condition in the model that the solutions were not checked against. */
    public List<String> relaxations() {
        return aboutIntegers ? Relaxations.beyondIntegers(model) : model.relaxations();
    }
}
