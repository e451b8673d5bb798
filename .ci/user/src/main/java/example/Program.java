package example;

import net.jqwik.api.Arbitraries;
import org.apfloat.Aprational;
import org.ejml.data.DMatrixRMaj;
import org.ellcert.engine.Matrices;
import org.ellcert.properties.OptimizerContract;
import org.ellcert.properties.Problems;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;

/** Uses the types of apfloat, EJML and jqwik that appear in the API, and no test framework. */
public final class Program {
    public static void main(String[] args) {
        require(Rational.from(new Aprational("2/6")).equals(Rational.parse("1/3")), "apfloat");
        DMatrixRMaj matrix = new DMatrixRMaj(new double[][] {{1, 0}});
        require(Matrices.inequalities(matrix, new double[] {1}, NumberReading.DOUBLE).nonzeros() == 1, "EJML");
        OptimizerContract stubborn = OptimizerContract.of(system -> system.unbounded()).withTries(5, 1);
        var problems = Arbitraries.oneOf(Problems.optimal(5), Problems.infeasible(5));
        require(!stubborn.survey(problems, progress -> {}).faults().isEmpty(), "jqwik");
    }

    private static void require(boolean holds, String library) {
        if (!holds) {
            throw new AssertionError("a wrong result with " + library);
        }
    }
}
