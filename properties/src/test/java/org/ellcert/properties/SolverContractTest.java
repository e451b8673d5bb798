package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.ellcert.engine.Answer;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverContractTest {
    @TempDir
    Path directory;

    @Test
    void ojAlgoAndHipparchusAreRightOnWellPosedSystems() {
        SolverContract.of(Adapters::ojAlgo).withTries(100, 1).check(Systems.wellPosed(), directory);
        SolverContract.of(Adapters::hipparchus).withTries(100, 1).check(Systems.wellPosed(), directory);
        assertThat(directory).isEmptyDirectory();
    }

    @Test
    void nearTheBoundaryHipparchusErrsButOnlyWithinItsTolerance() {
        SolverContract contract = SolverContract.of(Adapters::hipparchus).withTries(100, 1);
        assertThat(contract.findCounterexample(Systems.nearBoundary())).isPresent();
        assertThat(contract.tolerant().findCounterexample(Systems.nearBoundary()))
                .isEmpty();
    }

    @Test
    void onBadlyScaledSystemsBothErrBeyondAnyTolerance() {
        for (SolverContract.Solver solver : new SolverContract.Solver[] {Adapters::ojAlgo, Adapters::hipparchus}) {
            Counterexample found = SolverContract.of(solver)
                    .tolerant()
                    .findCounterexample(Systems.badlyScaled())
                    .orElseThrow();
            assertThat(found.fault()).isEqualTo("the solver says infeasible, but the system is feasible");
            assertThat(found.system().model().rows()).hasSizeLessThanOrEqualTo(3);
        }
    }

    @Test
    void aWrongAnswerIsShrunkAndSavedWithItsProof() throws IOException {
        SolverContract optimist = SolverContract.of(system -> new Answer.Claim(Verdict.FEASIBLE));
        assertThatThrownBy(() -> optimist.check(Systems.any(), directory))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("the system is infeasible; saved as");
        String[] names = directory.toFile().list();
        Arrays.sort(names);
        Verification proof = Verifier.verify(
                ModelFiles.read(directory.resolve(names[1])), CertificateFiles.read(directory.resolve(names[0])));
        assertThat(((Verification.Accepted) proof).model().rows()).hasSize(2);
    }

    @Test
    void badNumbersExceptionsAndSilenceAllFail() {
        var feasible = Systems.wellPosed().filter(system -> system.verdict() == Verdict.FEASIBLE);
        assertThat(SolverContract.of(system -> system.feasible(new double[system.variableCount()]))
                        .findCounterexample(feasible))
                .hasValueSatisfying(found -> assertThat(found.fault()).contains("numbers miss"));
        assertThat(SolverContract.of(system -> system.infeasible(new double[0])).findCounterexample(feasible))
                .hasValueSatisfying(found -> assertThat(found.fault()).contains("threw"));
        SolverContract silent =
                SolverContract.of(system -> new Answer.NoClaim("limit")).withTries(5, 1);
        assertThatThrownBy(() -> silent.findCounterexample(feasible)).hasMessageContaining("answered none");
    }

    @Test
    void anInterruptedSolverIsNotBlamed() {
        SolverContract contract = SolverContract.of(system -> {
            throw new InterruptedException();
        });
        assertThatThrownBy(() -> contract.check(Systems.wellPosed(), directory))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
