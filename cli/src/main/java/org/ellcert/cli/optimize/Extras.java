package org.ellcert.cli.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.Layout;
import org.ellcert.cli.text.SensitivityText;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Prices;
import org.ellcert.engine.Result;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.Ranging;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;
import org.jspecify.annotations.Nullable;

/** What {@code --values} and {@code --prices} add to the report of an optimum. */
record Extras(Optimization result, Optional<Prices> prices, boolean values, boolean ranging) {
    private static final int DIGITS = 15;

    private Optional<Map<String, Rational>> ofRows() {
        return prices.map(Prices::ofRows).orElseGet(result::prices);
    }

    private Optional<Map<String, Rational>> reducedCosts() {
        return prices.map(Prices::reducedCosts).orElseGet(result::reducedCosts);
    }

    private List<Ranging> rangings() {
        return prices.map(Prices::rangings).orElse(List.of());
    }

    /** Returns the result whose certificate and reason count. */
    Result whole() {
        return prices.<Result>map(own -> own).orElse(result);
    }

    JsonLine addTo(JsonLine line) {
        if (values) {
            line.put("point", object(result.point().map(PointCertificate::point)))
                    .put("prices", object(ofRows()))
                    .put("reducedCosts", object(reducedCosts()));
        }
        return ranging ? line.put("ranging", SensitivityText.slopesAsJson(rangings())) : line;
    }

    private static @Nullable JsonLine object(Optional<Map<String, Rational>> numbers) {
        if (numbers.isEmpty()) {
            return null;
        }
        JsonLine object = new JsonLine();
        numbers.get().forEach(object::put);
        return object;
    }

    List<String> lines() {
        boolean fixed = result.integerProof().isPresent();
        String caveat = fixed
                ? ", with the integers fixed"
                : result.verdict() == ObjectiveVerdict.OPTIMAL ? "" : " in the proof of the bound";
        List<String> lines = new ArrayList<>();
        if (values) {
            result.point().ifPresent(point -> lines.addAll(table("values", "", point.point())));
            ofRows().ifPresent(numbers -> lines.addAll(table("shadow prices", caveat, numbers)));
            reducedCosts().ifPresent(numbers -> lines.addAll(table("reduced costs", caveat, numbers)));
        }
        if (!rangings().isEmpty()) {
            lines.addAll(SensitivityText.slopes(rangings(), fixed));
        }
        return lines;
    }

    private static List<String> table(String what, String caveat, Map<String, Rational> numbers) {
        if (numbers.isEmpty()) {
            return List.of("All " + what + " are zero" + caveat + ".");
        }
        List<String> lines = new ArrayList<>(List.of("All nonzero " + what + caveat + ":"));
        lines.addAll(Layout.columns(
                numbers.entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), "=", Abridged.marked(entry.getValue(), DIGITS)))
                        .toList(),
                " "));
        return lines;
    }
}
