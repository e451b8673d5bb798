package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.verify.ObjectiveVerdict;

class ProblemProperties {
    @Provide
    Arbitrary<ProvedProblem> small() {
        return Problems.any(12);
    }

    @Provide
    Arbitrary<ProvedProblem> large() {
        return Problems.any(300);
    }

    @Property(tries = 500)
    void ellcertFindsWhatWasPlanted(@ForAll("small") ProvedProblem problem) {
        assertThat(problem.model().rows()).hasSizeBetween(1, 12);
        isFound(problem);
    }

    @Property(tries = 40)
    void inHundredsOfRowsToo(@ForAll("large") ProvedProblem problem) {
        assertThat(problem.model().rows()).hasSizeBetween(1, 300);
        isFound(problem);
    }

    private static void isFound(ProvedProblem problem) {
        Optimization found = Ellcert.optimize(problem.model());
        assertThat(found.verdict()).isEqualTo(problem.verdict());
        assertThat(found.objective()).isEqualTo(problem.optimum());
    }

    @Provide
    Arbitrary<ProvedProblem> integerInfeasible() {
        return Problems.integerInfeasible(20);
    }

    @Property(tries = 50)
    void onlyIntegralityMakesThoseInfeasible(@ForAll("integerInfeasible") ProvedProblem problem) {
        assertThat(problem.verdict()).isEqualTo(ObjectiveVerdict.INFEASIBLE);
        assertThat(Ellcert.optimize(problem.model().relaxed()).verdict()).isEqualTo(ObjectiveVerdict.OPTIMAL);
    }
}
