package org.ellcert.cli.audit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.OptimumText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Answer;
import org.ellcert.engine.Optimization;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Variable;
import org.jspecify.annotations.Nullable;

/** What {@code audit --complete} found for the variables that a solution leaves out. */
record CompletionReport(Model model, Map<String, Rational> given, Optimization found) {
    /** Returns the values found for those variables, in the model's order. */
    private Optional<Map<String, Rational>> values() {
        return found.point().map(point -> {
            Map<String, Rational> values = new LinkedHashMap<>();
            model.variables().stream()
                    .map(Variable::name)
                    .filter(name -> !given.containsKey(name))
                    .forEach(name -> values.put(name, point.value(name)));
            return values;
        });
    }

    /** Returns the point to audit: the given values as they are, and the rest. */
    Answer answer() {
        Map<String, Rational> all = new LinkedHashMap<>(given);
        values().ifPresent(all::putAll);
        return new Answer.Point(all);
    }

    List<String> lines() {
        if (values().isPresent()) {
            return OptimumText.nonzeros("completion", model, values().get());
        }
        List<String> lines = new ArrayList<>(
                List.of(
                        "No values of the other variables complete it. In the proof below, the given values appear as bounds."));
        lines.addAll(found.infeasibility()
                .map(ProofText::evidence)
                .orElseGet(() -> IntegerText.evidence(found.integerProof().orElseThrow())));
        return lines;
    }

    @Nullable
    JsonLine json() {
        JsonLine line = new JsonLine();
        values().ifPresent(values -> values.forEach(line::put));
        return values().isPresent() ? line : null;
    }
}
