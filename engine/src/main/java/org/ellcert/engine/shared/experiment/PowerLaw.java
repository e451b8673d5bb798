package org.ellcert.engine.shared.experiment;

import java.util.Arrays;
import java.util.Optional;

/** The law y = factor × x^exponent. */
public record PowerLaw(double factor, double exponent) {
    /** Fits the logarithms by least squares. There is no fit unless the x differ. */
    public static Optional<PowerLaw> fit(double[] x, double[] y) {
        if (Arrays.stream(x).distinct().count() < 2) {
            return Optional.empty();
        }
        double meanX = Arrays.stream(x).map(Math::log).average().orElseThrow();
        double meanY = Arrays.stream(y).map(Math::log).average().orElseThrow();
        double products = 0;
        double squares = 0;
        for (int k = 0; k < x.length; k++) {
            double offset = Math.log(x[k]) - meanX;
            products += offset * (Math.log(y[k]) - meanY);
            squares += offset * offset;
        }
        double exponent = products / squares;
        return Optional.of(new PowerLaw(Math.exp(meanY - exponent * meanX), exponent));
    }
}
