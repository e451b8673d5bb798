package org.ellcert.engine.internal.question.optimize;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;

/** Reads shadow prices and reduced costs off the multipliers that prove an optimum. */
public final class Duals {
    private Duals() {}

    /** Returns the rate at which the bound follows each side of that kind, by name, with the zeros left out. */
    public static Map<String, Rational> of(ObjectiveVerification proof, Inequality.Kind kind) {
        boolean maximized = proof.model().objective().isMaximized();
        Map<String, Rational> rates = new LinkedHashMap<>();
        for (Multiplier multiplier : proof.certificate().multipliers()) {
            Inequality side = multiplier.inequality();
            if (side.kind() == kind) {
                Rational rate = maximized == (side.side() == Side.UPPER)
                        ? multiplier.value()
                        : multiplier.value().negate();
                rates.merge(side.name(), rate, Arithmetic::sum);
            }
        }
        rates.values().removeIf(rate -> rate.signum() == 0);
        rates.replaceAll((name, rate) -> Fractions.shortened(rate));
        return Collections.unmodifiableMap(rates);
    }
}
