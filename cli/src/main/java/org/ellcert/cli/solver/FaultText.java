package org.ellcert.cli.solver;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.shared.Durations;
import org.ellcert.properties.Fault;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.write.ModelText;

/** How a solver's fault is shown, by both commands that find one. */
public final class FaultText {
    private static final int MOST_ROWS_SHOWN = 8;
    private static final int MOST_VARIABLES_SHOWN = 12;

    private FaultText() {}

    public static String kind(Fault fault) {
        return JsonLine.spelling(fault.kind()) + (fault.isWithinTolerance() ? ", within the tolerance" : "");
    }

    public static String size(Model model) {
        return ProofText.count(model.rows().size(), "row") + " and "
                + ProofText.count(model.variables().size(), "variable");
    }

    /** Returns a small model in LP format, indented; nothing for a large one. */
    public static List<String> model(Model model) {
        if (model.rows().size() > MOST_ROWS_SHOWN || model.variables().size() > MOST_VARIABLES_SHOWN) {
            return List.of();
        }
        return ModelText.lp(model)
                .lines()
                .filter(line -> !line.startsWith("\\"))
                .map(line -> "    " + line)
                .toList();
    }

    /** Returns the command that runs the solver on a saved model, and judges it again. */
    public static String repeat(SolverLine solver, Path file, Duration limit, Rational tolerance, Fault fault) {
        List<String> words =
                new ArrayList<>(List.of("ellcert", "fuzz", "--solver", solver.given(), "--replay", file.toString()));
        if (fault.kind() == Fault.Kind.HANG || limit.compareTo(SolverOptions.TIME_FOR_A_TRY) > 0) {
            words.addAll(List.of("--time-limit", Durations.seconds(limit)));
        }
        if (!tolerance.equals(AnswerAudit.DEFAULT_TOLERANCE)) {
            words.addAll(List.of("--tolerance", tolerance.toString()));
        }
        if (fault.isWithinTolerance()) {
            words.add("--strict");
        }
        return SolverLine.forShell(words);
    }

    public static JsonLine json(JsonLine line, Fault fault) {
        return line.put("reason", fault.reason())
                .put("kind", fault.kind())
                .put("withinTolerance", fault.isWithinTolerance())
                .put("rows", fault.model().rows().size())
                .put("variables", fault.model().variables().size());
    }
}
