package org.ellcert.properties.lemmas;

import static org.assertj.core.api.Assertions.assertThat;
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
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ellcert.engine.Options;
import org.ellcert.engine.Start;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.ellipsoid.Context;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateObserver;
import org.ellcert.engine.internal.lp.ellipsoid.CoordinateSearch;
import org.ellcert.engine.internal.lp.ellipsoid.Inequalities;
import org.ellcert.engine.internal.lp.ellipsoid.Normals;
import org.ellcert.engine.internal.lp.ellipsoid.Run;
import org.ellcert.engine.internal.lp.ellipsoid.Systems;
import org.ellcert.engine.internal.lp.search.Candidate;
import org.ellcert.engine.internal.lp.search.Candidate.Belief;
import org.ellcert.engine.internal.lp.search.Search;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.ellcert.properties.lemmas.Runs.Planted;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.model.Rational;

/** What SEA and OEA hand to the lift, judged before the lift or any pivot can mend it. */
class CandidateProperties {
    /** What the multipliers may leave of a variable, and keep on the box, as a share of their terms. */
    private static final Rational LEFT_OVER = q(1e-5);

    @Provide
    Arbitrary<Planted> clearSystems() {
        return Runs.systems(4, 3).filter(system -> Math.abs(system.margin()) >= 0.25);
    }

    @Provide
    Arbitrary<Options> either() {
        return Arbitraries.oneOf(Runs.sea(), Runs.oea());
    }

    @Property(tries = 300)
    void theSearchAloneFindsTheVerdictAndItsNumbers(
            @ForAll("clearSystems") Planted system,
            @ForAll("either") Options options,
            @ForAll @IntRange(max = 2) int distance) {
        Slabs slabs = system.moved(distance * distance * 20).slabs();
        Search search = new CoordinateSearch(slabs, options, (number, kind, before, dual, after) -> {});
        cover(system.margin() > 0, true, false);
        // Only a box that is in the way may give a candidate that does not hold, and the search must then go on.
        Candidate candidate = search.next().orElseThrow();
        while (!holds(slabs, candidate)) {
            assertThat(candidate.belief()).isEqualTo(Belief.INFEASIBLE);
            assertThat(options.start() == Start.FREUND_VERA || distance > 0 || system.margin() < 0)
                    .isTrue();
            candidate = search.next().orElseThrow();
        }
        assertThat(candidate.belief()).isEqualTo(system.margin() > 0 ? Belief.FEASIBLE : Belief.INFEASIBLE);
    }

    private static boolean holds(Slabs slabs, Candidate candidate) {
        int n = slabs.variableCount();
        int m = slabs.rowCount();
        double[][] rows = slabs.rows().toDense();
        if (candidate.belief() == Belief.FEASIBLE) {
            return IntStream.range(0, m)
                    .allMatch(i ->
                            sum(n, j -> q(rows[i][j]).multiply(q(candidate.point()[j])))
                                            .compareTo(q(slabs.upper()[n + i]
                                                    + 2e-7 * Math.max(1, Math.abs(slabs.upper()[n + i]))))
                                    <= 0);
        }
        Rational[] x = vector(m, i -> q(candidate.multipliers()[n + i]));
        Rational size = sum(m, i -> x[i].multiply(q(Vectors.largest(rows[i]))));
        return candidate.belief() == Belief.INFEASIBLE
                && Arrays.stream(x).allMatch(entry -> entry.signum() >= 0)
                && sum(m, i -> x[i].multiply(q(slabs.upper()[n + i]))).signum() < 0
                && IntStream.range(0, n)
                        .allMatch(j ->
                                sum(m, i -> x[i].multiply(q(rows[i][j]))).abs().compareTo(size.multiply(LEFT_OVER))
                                        <= 0);
    }

    /**
     * A run within a box ends in a solution, or in multipliers that are a contradiction when the box's sides are
     * included.
     */
    @Property(tries = 300)
    void aRunEndsInItsOwnCertificateOrSolution(
            @ForAll("clearSystems") Planted system, @ForAll("either") Options options) {
        Inequalities boxed = Systems.boxed(new Normals(system.slabs()), 16);
        Run run = Run.fromBox(
                CoordinateObserver.Stage.BIG_M,
                boxed,
                0,
                new Context(options, (number, kind, before, dual, after) -> {}));
        Run.State state = run.finish();
        assertThat(state).isEqualTo(system.margin() > 0 ? Run.State.FEASIBLE : Run.State.INFEASIBLE);
        cover(state, Run.State.FEASIBLE, Run.State.INFEASIBLE);
        Shape shape = Shape.of(run.ellipsoid());
        if (state == Run.State.FEASIBLE) {
            IntStream.range(0, shape.m)
                    .forEach(j -> assertAtMost(shape.excess(j), shape.gamma(j).multiply(q(1e-6))));
            return;
        }
        Rational[] x = vector(shape.m, j -> q(run.certificate()[j]));
        assertThat(x).allMatch(entry -> entry.signum() >= 0);
        Rational slack = sum(shape.m, j -> x[j]).multiply(q(1e-8));
        Arrays.stream(shape.combination(x)).forEach(entry -> assertNear(entry, ZERO, slack));
        assertThat(shape.value(x).signum()).isNegative();
    }

    /** The trace audit shares no code with the engine, and checks every start, bound and belief of a whole run. */
    @Property(tries = 60)
    void aWholeRunPassesItsAudit(@ForAll("clearSystems") Planted system, @ForAll("either") Options options)
            throws IOException {
        TraceAudit audit = Runs.audit(system, options);
        assertThat(audit.finding()).as(audit.summary()).isNotEqualTo(Finding.WRONG);
        if (audit.finding() == Finding.UNDECIDED) {
            // These runs have a small box. The only excuse is a proof of infeasibility that depends on it.
            assertThat(audit.engineVerdict()).contains(Verdict.INFEASIBLE);
            assertThat(audit.summary()).contains("box");
        }
    }
}
