package org.ellcert.verify.internal.kernel.rules;

import java.math.BigInteger;
import java.util.Arrays;
import org.ellcert.verify.internal.kernel.sums.ExactVector;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Terms;

/** A left-hand side as integers over one denominator, so that sums of them need no gcd. */
record Linear(int[] variables, BigInteger[] numerators, BigInteger denominator) {
    static Linear of(Terms terms) {
        int[] variables = new int[terms.size()];
        Arrays.setAll(variables, terms::variable);
        ExactVector integers = ExactVector.ofCoefficients(terms);
        return new Linear(variables, integers.numerators(), integers.denominator());
    }

    int size() {
        return variables.length;
    }

    Rational coefficient(int k) {
        return Rational.of(numerators[k], denominator);
    }

    /**
     * Returns a variable that is continuous or has a fractional coefficient. If there is none, the sum is an integer at
     * every integer solution, and this returns −1.
     */
    int fractionalVariable(Model model) {
        for (int k = 0; k < size(); k++) {
            if (!model.variables().get(variables[k]).integer()
                    || numerators[k].mod(denominator).signum() != 0) {
                return variables[k];
            }
        }
        return -1;
    }
}
