package org.ellcert.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Terms;

/** Prints a line of JSON for each file, with the model as read or the refusal. {@code .ci/writers.py} compares those. */
final class ModelDump {
    private ModelDump() {}

    public static void main(String[] files) {
        for (String file : files) {
            try {
                System.out.println(describe(ModelFiles.read(Path.of(file))));
            } catch (IOException e) {
                System.out.println(new JsonLine().put("refused", e.getMessage()));
            }
        }
    }

    private static JsonLine describe(Model model) {
        List<JsonLine> variables = model.variables().stream()
                .map(variable ->
                        interval(variable.bounds()).put("name", variable.name()).put("integer", variable.integer()))
                .toList();
        List<JsonLine> rows = model.rows().stream()
                .map(row -> interval(row.sides()).put("terms", terms(row.terms())))
                .toList();
        return new JsonLine()
                .put("variables", variables)
                .put("rows", rows)
                .put("costs", terms(model.objective().terms()))
                .put("maximized", model.objective().isMaximized())
                .put("constant", "" + model.objective().constant())
                .put("objectiveWarnings", model.objective().warnings())
                .put("warnings", model.origin().warnings());
    }

    private static JsonLine terms(Terms terms) {
        JsonLine line = new JsonLine();
        for (int k = 0; k < terms.size(); k++) {
            line.put("" + terms.variable(k), "" + terms.coefficient(k));
        }
        return line;
    }

    private static JsonLine interval(Interval interval) {
        return new JsonLine()
                .put("lower", Objects.toString(interval.lower(), "-inf"))
                .put("upper", Objects.toString(interval.upper(), "inf"));
    }
}
