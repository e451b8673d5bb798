package org.ellcert.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.ellcert.engine.Samples.gridFlow;
import static org.ellcert.engine.Samples.lp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ellcert.engine.Outcome.Decided;
import org.ellcert.engine.Progress.Phase;
import org.ellcert.engine.shared.OutOfMemory;
import org.ellcert.engine.shared.experiment.Families;
import org.ellcert.verify.Conflict;
import org.ellcert.verify.Finding;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CertifyTest {
    private static final Model NEEDS_PIVOTS = gridFlow(5, Rational.parse("-1e-40"));

    private static Decided decide(Model model, Verdict expected) {
        Decided outcome = (Decided) Ellcert.certify(model);
        assertThat(outcome.verdict()).isEqualTo(expected);
        assertThat(outcome.decidedBy() == DecidedBy.PIVOTS)
                .isEqualTo(outcome.statistics().pivots() > 0);
        return outcome;
    }

    @ParameterizedTest
    @CsvSource({"60,84", "60,120", "60,168", "60,240", "125,175", "125,350"})
    void theEllipsoidDecidesThePapersFamiliesInFewSteps(int n, int m) {
        for (Verdict family : Verdict.values()) {
            Decided outcome = decide(Families.generate(family, n, m, 7), family);
            assertThat(outcome.decidedBy()).isEqualTo(DecidedBy.ELLIPSOID);
            assertThat(outcome.statistics().iterations()).isBetween(1L, 25L);
            assertThat(outcome.statistics().engineVerdict()).contains(family);
        }
    }

    @Test
    void purifiesADenseProofToAVertex() {
        Outcome.Infeasible outcome =
                (Outcome.Infeasible) Ellcert.certify(Families.generate(Verdict.INFEASIBLE, 60, 240, 1));
        assertThat(outcome.certificate().multipliers()).hasSize(61);
        assertThat(Conflict.of(outcome.proof())).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"-0.01,FEASIBLE", "0,FEASIBLE", "1e-9,INFEASIBLE"})
    void theEllipsoidDecidesSparseDependentEqualities(String excess, Verdict verdict) {
        assertThat(decide(gridFlow(15, Rational.parse(excess)), verdict).decidedBy())
                .isEqualTo(DecidedBy.ELLIPSOID);
    }

    @Test
    void aClearExcessOverDependentEqualitiesNeedsNoSearchAndNoPivot() {
        Model model = gridFlow(15, Rational.parse("0.01"));
        assertThat(decide(model, Verdict.INFEASIBLE).decidedBy()).isEqualTo(DecidedBy.PRESOLVE);
        assertThat(Ellcert.certify(model, Options.defaults().withMethod(Method.NEWTON)))
                .isInstanceOfSatisfying(
                        Outcome.Infeasible.class,
                        outcome -> assertThat(outcome.decidedBy()).isEqualTo(DecidedBy.ELLIPSOID));
    }

    @ParameterizedTest
    @CsvSource({"1e-20,INFEASIBLE", "-1e-20,FEASIBLE", "1e-500,INFEASIBLE", "-1e-500,FEASIBLE"})
    void decidesMarginsFarBelowDoublePrecision(String excess, Verdict verdict) {
        decide(gridFlow(8, Rational.parse(excess)), verdict);
    }

    @Test
    void decidesNumbersBeyondTheRangeOfDoubles() {
        decide(lp("a: 1e-400 x - y >= 1\n b: 1e400 y - 1e-400 x >= 1"), Verdict.FEASIBLE);
        decide(lp("a: 1e-400 x + 1e400 y >= 1\n b: x <= 1e19\n c: y <= 1e-401"), Verdict.INFEASIBLE);
    }

    @Test
    void growsABoxThatIsInTheWay() {
        Model far = lp("a: x - y >= 1\n b: 1.000001 y - x >= 0");
        assertThat(decide(far, Verdict.FEASIBLE).decidedBy()).isEqualTo(DecidedBy.ELLIPSOID);
    }

    @Test
    void needsNoSearchForCrossedSidesEmptyRowsOrTheOrigin() {
        assertThat(decide(lp("a: x <= 9\n Bounds\n 2 <= x <= 1"), Verdict.INFEASIBLE)
                        .decidedBy())
                .isEqualTo(DecidedBy.PRESOLVE);
        assertThat(decide(lp("a: 0 x >= 1"), Verdict.INFEASIBLE).decidedBy()).isEqualTo(DecidedBy.PRESOLVE);
        assertThat(decide(lp("a: x <= 9\n Bounds\n x >= 2"), Verdict.FEASIBLE).decidedBy())
                .isEqualTo(DecidedBy.PRESOLVE);
        assertThat(decide(Model.builder().build(), Verdict.FEASIBLE).decidedBy())
                .isEqualTo(DecidedBy.PRESOLVE);
    }

    @Test
    void warnsOnlyWhenThePointPassesASideReadAsInfinite() {
        assertThat(Ellcert.certify(lp("a: 1e-15 x >= 1e10\n Bounds\n x <= 1e20"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("upper bound of variable x");
        assertThat(Ellcert.certify(lp("a: x >= 1\n Bounds\n x <= 1e20")).warnings())
                .isEmpty();
    }

    @Test
    void givesTheSameCertificateOnAnyThread() {
        Model model = Families.generate(Verdict.INFEASIBLE, 80, 400, 3);
        assertThat(IntStream.range(0, 4)
                        .parallel()
                        .mapToObj(k -> ((Decided) Ellcert.certify(model)).certificate())
                        .distinct())
                .hasSize(1);
    }

    @ParameterizedTest
    @EnumSource(value = Phase.class, mode = EnumSource.Mode.EXCLUDE, names = "BRANCH")
    void anInterruptionInAnyPhaseGivesNoVerdict(Phase phase) {
        Options options = Options.defaults().withListener(progress -> {
            if (progress.phase() == phase) {
                Thread.currentThread().interrupt();
            }
        });
        Outcome outcome = Ellcert.certify(NEEDS_PIVOTS, options);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(((Outcome.Unknown) outcome).reason()).isEqualTo("interrupted");
    }

    @Test
    void anInterruptionWhileBranchingGivesNoVerdict() {
        Options options = Options.defaults().withListener(progress -> {
            if (progress.phase() == Phase.BRANCH) {
                Thread.currentThread().interrupt();
            }
        });
        IntegerOutcome outcome =
                Ellcert.certifyInteger(lp("a: 3 x + 5 y + 7 z = 11\n b: x + y - z <= 1\n General\n x y z"), options);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(outcome.reason()).contains("interrupted");
    }

    @Test
    void aTimeLimitGivesItsReasonAndLeavesTheThreadUsable() {
        Outcome outcome = Ellcert.certify(NEEDS_PIVOTS, Options.defaults().withTimeLimit(Duration.ZERO));
        assertThat(((Outcome.Unknown) outcome).reason()).contains("time limit");
        assertThat(Thread.interrupted()).isFalse();
    }

    @Test
    void anAuditKeepsItsFindingWhenTheSearchForTheCauseIsInterrupted() {
        Model model = gridFlow(4, Rational.ONE);
        List<Progress> ownRun = new ArrayList<>();
        Ellcert.certify(model, Options.defaults().withListener(ownRun::add));
        AtomicInteger left = new AtomicInteger(ownRun.size());
        Options options = Options.defaults().withListener(progress -> {
            if (left.decrementAndGet() < 0) {
                Thread.currentThread().interrupt();
            }
        });
        AnswerAudit audit =
                Ellcert.audit(model, new Answer.Claim(Verdict.FEASIBLE), AnswerAudit.DEFAULT_TOLERANCE, options);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(audit.finding()).isEqualTo(Finding.WRONG);
        assertThat(audit.causes()).isEmpty();
    }

    @Test
    void aLackOfMemoryIsAReason() {
        Options options = Options.defaults().withListener(progress -> {
            throw new OutOfMemoryError();
        });
        long before = OutOfMemory.count();
        assertThat(((Outcome.Unknown) Ellcert.certify(NEEDS_PIVOTS, options)).reason())
                .contains("memory limit");
        assertThat(OutOfMemory.count()).isEqualTo(before + 1);
    }

    @Test
    void reportsEachStep() {
        List<Progress> heard = new ArrayList<>();
        Outcome outcome = Ellcert.certify(
                gridFlow(4, Rational.ONE),
                Options.defaults().withMethod(Method.NEWTON).withListener(heard::add));
        assertThat(heard)
                .contains(
                        new Progress(Phase.SEARCH, 1),
                        new Progress(Phase.SEARCH, outcome.statistics().iterations()));
    }

    @Test
    void anOutcomeCannotContradictItsProof() {
        Decided feasible = decide(lp("a: x >= 1"), Verdict.FEASIBLE);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Outcome.Infeasible(
                        feasible.proof(), DecidedBy.ELLIPSOID, feasible.statistics(), List.of()));
    }

    /** The coefficient of x is the first prime of the exact solver, so every basis with x is singular modulo that. */
    @Test
    void aBasisThatIsSingularModuloThePrimeGivesNoFalseProof() {
        Model model = Samples.lp("""
                r0: -4611686018427387847 x + 9e18 y <= -1e18
                r1: 4611686018427387847 x + 1e18 y <= -1e18
                r2: 4611686018427387847 x - 16e18 y <= -1e18
                Bounds
                 x free
                 y free""");
        assertThat(Ellcert.certify(model)).isInstanceOf(Outcome.Infeasible.class);
    }
}
