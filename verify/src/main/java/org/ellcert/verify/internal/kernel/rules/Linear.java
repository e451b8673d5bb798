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
        Rational[] coefficients = new Rational[variables.length];
        for (int k = 0; k < variables.length; k++) {
            variables[k] = terms.variable(k);
            coefficients[k] = terms.coefficient(k);
        }
        ExactVector integers = ExactVector.of(Arrays.asList(coefficients));
        return new Linear(variables, integers.numerators(), integers.denominator());
    }

    int size() {
        return variables.length;
    }

    Rational coefficient(int k) {
        return Rational.of(numerators[k], denominator);
    }

    /** Returns a variable that lets the sum take a value that is not whole, or −1. */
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
