package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;
import org.junit.jupiter.api.Test;

/** Long chains through time with 17-digit coefficients, on which a careless lift makes numbers grow by the hour. */
public class LargeModelTest {
    private static final int HOURS = 400;

    /** A store that leaks, a plant with a ramp and a cost, and a cap on the plant's total. */
    public static Model storage(double cap, double peak) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("min\n");
        IntStream.range(0, HOURS)
                .forEach(t -> text.append(" + " + (50 + 20 * random.nextDouble()) + " gas" + t + "\n"));
        text.append("st\n");
        for (int t = 0; t < HOURS; t++) {
            text.append(String.format(
                    Locale.ROOT,
                    " store%d: level%1$d - 0.9995 level%d - 0.95 in%1$d + %s out%1$d = 0%n",
                    t,
                    (t + HOURS - 1) % HOURS,
                    1 / 0.95));
            text.append(String.format(
                    Locale.ROOT,
                    " load%d: gas%1$d - in%1$d + out%1$d = %s%n",
                    t,
                    60 + 30 * random.nextDouble() + (t == 99 ? peak : 0)));
            text.append(String.format(Locale.ROOT, " ramp%d: -40 <= gas%1$d - gas%d <= 40%n", t, (t + 1) % HOURS));
        }
        text.append(" cap:");
        IntStream.range(0, HOURS).forEach(t -> text.append(" + " + 0.198 / 0.42 + " gas" + t));
        text.append(" <= " + cap * HOURS + "\nbounds\n");
        IntStream.range(0, HOURS)
                .forEach(t -> text.append(String.format(
                        Locale.ROOT, " level%d <= 300%n in%1$d <= 25%n out%1$d <= 25%n gas%1$d <= 140%n", t)));
        try {
            return ModelFiles.parse(text + "end", ModelFormat.LP);
        } catch (InputException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int longest(Stream<Rational> values) {
        return values.mapToInt(value -> value.toString().length()).max().orElseThrow();
    }

    @Test
    void aSolutionHasShortNumbers() {
        // The peak needs the store, so that presolve cannot settle the model.
        Outcome.Feasible outcome = (Outcome.Feasible) Ellcert.certify(storage(45, 60));
        assertThat(outcome.decidedBy()).isEqualTo(DecidedBy.ELLIPSOID);
        assertThat(longest(outcome.certificate().point().values().stream())).isLessThan(80);
    }

    @Test
    void aProofAgainstTheCapHasShortNumbers() {
        Outcome.Infeasible outcome = (Outcome.Infeasible) Ellcert.certify(storage(20, 0));
        assertThat(longest(outcome.certificate().multipliers().stream().map(Multiplier::value)))
                .isLessThan(80);
    }

    @Test
    void aPeakThatNoBoundsMeetNeedsNoSearch() {
        Outcome.Infeasible outcome = (Outcome.Infeasible) Ellcert.certify(storage(45, 500));
        assertThat(outcome.decidedBy()).isEqualTo(DecidedBy.PRESOLVE);
        assertThat(outcome.certificate().multipliers()).hasSize(4);
    }

    @Test
    void theSimplexMethodComesToTheSameVerdictsAndSaysSo() {
        for (double cap : new double[] {20, 45}) {
            Outcome.Decided outcome = (Outcome.Decided)
                    Ellcert.certify(storage(cap, 0), Options.defaults().withMethod(Method.DUAL_SIMPLEX));
            assertThat(outcome.verdict()).isEqualTo(cap > 40 ? Verdict.FEASIBLE : Verdict.INFEASIBLE);
            assertThat(outcome.decidedBy()).isEqualTo(DecidedBy.PIVOTS);
            assertThat(outcome.statistics().iterations()).isZero();
        }
    }

    /** The path that larger models take: interior-point steps, bounds on the way, and then the optimum on their face. */
    @Test
    void stepsEncloseTheOptimumWithShortNumbersAndThenFindIt() {
        Model model = storage(45, 0);
        Rational exact = Ellcert.optimize(model).objective().orElseThrow();
        Model copies = copies(model, 6);
        Rational sum = exact.multiply(Rational.of(6));
        Optimization bounded = Ellcert.optimize(copies, Rational.parse("1e-6"), Options.defaults());
        assertThat(bounded.verdict()).isEqualTo(ObjectiveVerdict.BOUNDED);
        assertThat(sum).isBetween(bounded.lower().orElseThrow(), bounded.upper().orElseThrow());
        assertThat(bounded.upper().get().subtract(bounded.lower().get()))
                .isLessThan(sum.multiply(Rational.parse("1e-6")));
        assertThat(longest(bounded.point().orElseThrow().point().values().stream()))
                .isLessThan(150);
        assertThat(Ellcert.optimize(copies).objective()).contains(sum);
    }

    public static Model copies(Model model, int count) {
        ModelBuilder builder = Model.builder();
        Map<String, Rational> costs = new HashMap<>();
        for (int copy = 0; copy < count; copy++) {
            String suffix = "_" + copy;
            model.variables().forEach(variable -> builder.variable(variable.name() + suffix, variable.bounds()));
            model.rows()
                    .forEach(row -> builder.row(row.name() + suffix, named(model, row.terms(), suffix), row.sides()));
            costs.putAll(named(model, model.objective().terms(), suffix));
        }
        return builder.minimize(costs, Rational.ZERO).build();
    }

    private static Map<String, Rational> named(Model model, Terms terms, String suffix) {
        return IntStream.range(0, terms.size())
                .boxed()
                .collect(Collectors.toMap(
                        k -> model.variables().get(terms.variable(k)).name() + suffix, terms::coefficient));
    }
}
