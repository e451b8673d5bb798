package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerFile;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.properties.OptimizerContract.Optimizer;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class OptimizerContractTest {
    @TempDir
    Path directory;

    /** An exact solver that misreads each model in the given way. */
    private static Optimizer misreading(UnaryOperator<Model> misread) {
        return system -> {
            Optimization found = Ellcert.optimize(misread.apply(system.model()));
            return switch (found.verdict()) {
                case INFEASIBLE -> system.answer(system.infeasible());
                case UNBOUNDED -> system.unbounded();
                default ->
                    AnswerFile.ofOptimum(
                            system.model(),
                            found.point().orElseThrow().point(),
                            found.objective().orElseThrow());
            };
        };
    }

    private static Model withoutUpperBounds(Model model) {
        return Edits.mapped(model, (place, value) -> place.row() == null && place.side() == Side.UPPER ? null : value);
    }

    private static Survey survey(Optimizer solver, Arbitrary<ProvedProblem> problems) {
        return OptimizerContract.of(solver).withTries(60, 1).survey(problems, state -> {});
    }

    @Test
    void aRightSolverPasses() {
        Survey survey = survey(misreading(model -> model), Problems.any(20));
        assertThat(survey).isEqualTo(new Survey(60, 0, List.of()));
    }

    static Stream<Arguments> plantedFaults() {
        UnaryOperator<Model> dropsBounds = OptimizerContractTest::withoutUpperBounds;
        UnaryOperator<Model> relaxes = Model::relaxed;
        UnaryOperator<Model> ignoresCosts = Edits::withoutObjective;
        UnaryOperator<Model> addsConstant = model ->
                model.withObjective(Objective.minimize(model.objective().terms(), Rational.of(5)));
        UnaryOperator<Model> tightens = model -> Edits.mapped(
                model, (place, value) -> place.side() == Side.UPPER ? value.subtract(Rational.of(20)) : value);
        return Stream.of(
                Arguments.of(dropsBounds, Problems.optimal(20), Fault.Kind.FALSE_UNBOUNDED),
                Arguments.of(dropsBounds, Problems.optimal(20), Fault.Kind.BAD_POINT),
                Arguments.of(relaxes, Problems.integerInfeasible(20), Fault.Kind.FALSE_FEASIBLE),
                Arguments.of(relaxes, Problems.integerFeasible(20), Fault.Kind.BAD_POINT),
                Arguments.of(ignoresCosts, Problems.integerFeasible(10), Fault.Kind.FALSE_OPTIMUM),
                Arguments.of(ignoresCosts, Problems.unbounded(10), Fault.Kind.MISSED_UNBOUNDED),
                Arguments.of(addsConstant, Problems.optimal(10), Fault.Kind.BAD_VALUE),
                Arguments.of(tightens, Problems.optimal(10), Fault.Kind.FALSE_INFEASIBLE));
    }

    @ParameterizedTest
    @MethodSource("plantedFaults")
    void eachKindOfFaultIsNamedGroupedAndShrunk(
            UnaryOperator<Model> misread, Arbitrary<ProvedProblem> problems, Fault.Kind kind) {
        List<Fault> faults = survey(misreading(misread), problems).faults();
        assertThat(faults).hasSizeLessThan(6).anySatisfy(fault -> {
            assertThat(fault.kind()).isEqualTo(kind);
            assertThat(fault.isWithinTolerance()).isFalse();
            assertThat(fault.count()).isGreaterThan(1);
        });
        for (Fault fault : faults) {
            assertThat(fault.model().rows()).hasSizeBetween(1, 3);
            assertThat(OptimizerContract.of(misreading(misread))
                            .judge(fault.model())
                            .fault()
                            .map(Fault::kind))
                    .contains(fault.kind());
        }
    }

    @Test
    void aFaultWithinTheToleranceIsToldApartAndExcused() {
        Rational slip = Rational.parse("1e-9");
        Optimizer lenient = misreading(model ->
                Edits.mapped(model, (place, value) -> place.side() == Side.LOWER ? value.subtract(slip) : value));
        Arbitrary<ProvedProblem> problems = Problems.from(Systems.nearBoundary());
        assertThat(survey(lenient, problems).faults()).isNotEmpty().allMatch(Fault::isWithinTolerance);
        OptimizerContract.of(lenient).withTries(60, 1).check(problems, directory);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void aGrossFaultIsSavedWithItsProof() throws IOException {
        OptimizerContract contract =
                OptimizerContract.of(misreading(Model::relaxed)).withTries(3, 1);
        assertThatThrownBy(() -> contract.check(Problems.integerInfeasible(10), directory))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("there is no solution");
        String[] names = directory.toFile().list();
        Arrays.sort(names);
        assertThat(names).hasSize(2);
        IntegerCertificate proof = CertificateFiles.readAny(directory.resolve(names[0]))
                .onIntegers()
                .orElseThrow();
        assertThat(proof.verdict()).isEqualTo(IntegerVerdict.INFEASIBLE);
        assertThat(Verifier.verifyInteger(ModelFiles.read(directory.resolve(names[1])), proof)
                        .isAccepted())
                .isTrue();
    }

    @Test
    void hangsEndTheSurveyAndSilenceFailsIt() {
        Survey hung = survey(
                system -> {
                    throw new TimeoutException("too slow");
                },
                Problems.optimal(10));
        assertThat(hung.tries()).isEqualTo(3);
        assertThat(hung.faults()).singleElement().extracting(Fault::kind).isEqualTo(Fault.Kind.HANG);
        OptimizerContract silent = OptimizerContract.of(system -> system.answer(new Answer.NoClaim("limit")))
                .withTries(5, 1);
        assertThatThrownBy(() -> silent.check(Problems.optimal(10), directory)).hasMessageContaining("answered none");
    }

    @Test
    void aHangThatOnlyTheImpatientSolverHasIsNotReported() {
        Function<Integer, Optimizer> hangingFrom = rows -> system -> {
            if (system.rowCount() >= rows) {
                throw new TimeoutException("too slow");
            }
            return misreading(model -> model).solve(system);
        };
        Survey survey = OptimizerContract.of(hangingFrom.apply(4))
                .withImpatient(hangingFrom.apply(1))
                .survey(Problems.optimal(20), state -> {});
        assertThat(survey.faults().get(0).model().rows()).hasSizeGreaterThanOrEqualTo(4);
        OptimizerContract contract = OptimizerContract.of(hangingFrom.apply(4)).withImpatient(hangingFrom.apply(1));
        assertThat(contract.reduce(survey.faults().get(0), smaller -> {})
                        .model()
                        .rows())
                .hasSize(4);
    }

    @Test
    void aLongChainIsReducedByFixingItsVariables() throws IOException {
        String rows = IntStream.range(0, 50)
                .mapToObj(k -> "c" + k + ": x" + (k + 1) + " - x" + k + " <= 1.25\n")
                .collect(Collectors.joining());
        Model chain = ModelFiles.parse("min\nst\n" + rows + "goal: x50 >= 100\nbounds\nx0 <= 3\nend", ModelFormat.LP);
        OptimizerContract contract = OptimizerContract.of(misreading(OptimizerContractTest::withoutUpperBounds));
        Fault small = contract.reduce(contract.judge(chain).fault().orElseThrow(), smaller -> {});
        assertThat(small.kind()).isEqualTo(Fault.Kind.FALSE_FEASIBLE);
        assertThat(small.model().rows()).hasSize(1);
    }

    @Test
    void ojAlgoAndHipparchusAreRightOnSmallLinearPrograms() {
        for (Optimizer solver : List.<Optimizer>of(Adapters::ojAlgoOptimum, Adapters::hipparchusOptimum)) {
            assertThat(OptimizerContract.of(solver).withTries(10, 1).survey(Problems.optimal(6), state -> {}))
                    .isEqualTo(new Survey(10, 0, List.of()));
        }
    }

    @Test
    void longNumbersAreWrittenExactlyInAFormThatClpReads() throws IOException {
        Rational tiny = Rational.of(-3, 1L << 48);
        Path file = directory.resolve("tiny.mps");
        new DoubleSystem(Model.builder().variable("x", Interval.atMost(tiny)).build()).write(file);
        assertThat(file).content().doesNotContainPattern("\\.[0-9]{24}|[0-9]{30}");
        assertThat(ModelFiles.read(file).variables().get(0).bounds().upper()).isEqualTo(tiny);
    }

    @Test
    void anOverflowingStackAndAnEnormousValueAreFaultsLikeAnyOther() throws IOException {
        Model model = ModelFiles.parse("min x st c: 9 x <= 5", ModelFormat.LP);
        Optimizer overflowing = system -> {
            throw new StackOverflowError();
        };
        Optimizer enormous = system -> system.optimal(new double[] {1e308}, 0);
        assertThat(OptimizerContract.of(overflowing).judge(model).fault().map(Fault::kind))
                .contains(Fault.Kind.CRASH);
        assertThat(OptimizerContract.of(enormous).judge(model).reason())
                .contains("point is infeasible")
                .hasSizeLessThan(120);
    }

    @Test
    void theSolverIsToldWhetherToMaximise() throws IOException {
        Optimizer atAnEnd = system ->
                system.isMaximized() ? system.optimal(new double[] {5}, 5) : system.optimal(new double[] {0}, 0);
        for (String sense : List.of("min", "max")) {
            assertThat(OptimizerContract.of(atAnEnd)
                            .judge(ModelFiles.parse(sense + " x st c: x <= 5", ModelFormat.LP))
                            .fault())
                    .isEmpty();
        }
    }
}
