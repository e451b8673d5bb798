package org.ellcert.verify;

import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Step;

/** Shorthand for small models and certificates. */
final class Proofs {
    private Proofs() {}

    static Model lp(String constraints) {
        try {
            return ModelFiles.parse("Minimize\nSubject To\n " + constraints + "\nEnd\n", ModelFormat.LP);
        } catch (InputException e) {
            throw new UncheckedIOException(e);
        }
    }

    static PointCertificate point(String... namesAndValues) {
        Map<String, Rational> point = new LinkedHashMap<>();
        for (int k = 0; k < namesAndValues.length; k += 2) {
            point.put(namesAndValues[k], Rational.parse(namesAndValues[k + 1]));
        }
        return new PointCertificate(point);
    }

    static FarkasCertificate farkas(Multiplier... multipliers) {
        return new FarkasCertificate(List.of(multipliers));
    }

    static Multiplier row(String name, Side side, String value) {
        return new Multiplier(Inequality.ofRow(name, side), Rational.parse(value));
    }

    static Multiplier bound(String name, Side side, String value) {
        return new Multiplier(Inequality.ofVariable(name, side), Rational.parse(value));
    }

    static Step given(Model model, Inequality side) {
        return new Step(
                "", Constraint.of(model.rowOf(side).orElseThrow(), side.side()), new Step.Given(side), Step.KEPT);
    }

    static Step sum(Constraint result, boolean rounded, int[] steps, String... weights) {
        Rational[] exact = Stream.of(weights).map(Rational::parse).toArray(Rational[]::new);
        return new Step("", result, new Step.Sum(steps, exact, null, rounded), Step.KEPT);
    }
}
