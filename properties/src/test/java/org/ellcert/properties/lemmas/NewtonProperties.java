package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ellcert.properties.lemmas.Exact.ONE;
import static org.ellcert.properties.lemmas.Exact.ZERO;
import static org.ellcert.properties.lemmas.Exact.assertAtMost;
import static org.ellcert.properties.lemmas.Exact.assertNear;
import static org.ellcert.properties.lemmas.Exact.cover;
import static org.ellcert.properties.lemmas.Exact.q;
import static org.ellcert.properties.lemmas.Exact.sum;
import static org.ellcert.properties.lemmas.Exact.vector;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.lp.interior.Iterate;
import org.ellcert.engine.internal.lp.interior.NewtonObserver;
import org.ellcert.engine.internal.lp.interior.NewtonSearch;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.verify.Finding;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.model.Rational;

/** Newton steps are not the paper's, but their weights are an ellipsoid of its kind. */
class NewtonProperties {
    @Provide
    Arbitrary<Runs.Planted> systems() {
        return Runs.systems(4, 3)
                .map(given -> new Runs.Planted(
                        given.normals(),
                        given.point().stream().map(k -> k + 40).toList(),
                        given.slacks(),
                        given.scales(),
                        Math.abs(given.margin())));
    }

    @Property(tries = 100)
    void everyNewtonStepKeepsTheSolutionInside(@ForAll("systems") Runs.Planted system) {
        Slabs slabs = system.slabs();
        int n = slabs.variableCount();
        Rational[] y = vector(n, i -> Rational.of(system.point().get(i)));
        double[][] rows = slabs.rows().toDense();
        NewtonObserver observer = new NewtonObserver() {
            private Slabs boxed;

            @Override
            public void boxed(Slabs within, double radius) {
                boxed = within;
            }

            @Override
            public void stepped(long number, Iterate iterate, double primalStep, double dualStep) {
                double[] weights = iterate.weights();
                cover(number > 2, true);
                assertThat(Arrays.stream(weights).min().orElseThrow()).isPositive();
                Shape shape = new Shape(IntStream.range(0, weights.length)
                        .mapToObj(k -> new Shape.Slab(
                                vector(n, i -> k >= n ? q(rows[k - n][i]) : i == k ? ONE : ZERO),
                                q(boxed.lower()[k]),
                                q(boxed.upper()[k]),
                                q(weights[k])))
                        .toList());
                assertAtMost(shape.distance(y), shape.f());
                // Any positive weights would pass that. These split the multipliers, which sum to 1, over the widened
                // slabs.
                Rational twice = q(2 * iterate.widening());
                assertNear(
                        sum(
                                shape.m,
                                k -> shape.slab(k)
                                        .weight()
                                        .multiply(shape.slab(k).width().add(twice))),
                        ONE,
                        q(1e-6));
            }
        };
        // As if the lift had turned down the first candidates.
        Search search = new NewtonSearch(slabs, 1e4, observer);
        IntStream.range(0, 4).forEach(unused -> search.next());
    }

    @Property(tries = 100)
    void everyStepIsTheNewtonStepThatTheAuditComputes(@ForAll("clearSystems") Runs.Planted system) throws IOException {
        TraceAudit audit = Runs.audit(system, Options.defaults().withMethod(Method.NEWTON));
        assertThat(audit.finding()).as(audit.summary()).isIn(Finding.EXACT, Finding.APPROXIMATE);
        if (audit.steps() > 0) {
            cover(audit.steps() > 2, true);
            assertThat(audit.notes()).anyMatch(note -> note.contains("and " + audit.steps() + " were recomputed"));
        }
    }

    @Provide
    Arbitrary<Runs.Planted> clearSystems() {
        return Runs.systems(4, 3).filter(system -> Math.abs(system.margin()) >= 1e-3);
    }
}
