package org.ellcert.cli.bounds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.OptimumText;
import org.ellcert.cli.text.SensitivityText;
import org.ellcert.engine.Ranges;
import org.ellcert.engine.Result;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Caveats;

/** What {@code bounds} says, to a person or as JSON. */
record BoundsReport(Path file, Ranges ranges, Optional<Rational> gap) {
    private boolean hasBounds() {
        return ranges.sides().stream().anyMatch(side -> ranges.extreme(side).isPresent());
    }

    boolean provesSomething() {
        return ranges.status() != Result.Status.UNKNOWN || hasBounds();
    }

    List<String> warnings() {
        return Caveats.unwarned(ranges.warnings());
    }

    private List<Inequality> shown() {
        return hasBounds() ? ranges.sides() : List.of();
    }

    JsonLine json(Optional<Path> certificate, String unfinished) {
        JsonLine line = new JsonLine()
                .put("model", file)
                .put("verdict", ranges.status())
                .put("relaxed", !ranges.leftOut().isEmpty())
                .put("relaxations", ranges.leftOut())
                .put("within", gap.orElse(null))
                .put("objective", ranges.optimum().orElse(null))
                .put("bounds", SensitivityText.rangesAsJson(shown(), ranges::extreme))
                .put("warnings", warnings());
        certificate.ifPresent(path -> line.put("certificate", path));
        return unfinished.isEmpty() ? line : line.put("reason", unfinished);
    }

    List<String> lines(Optional<Path> certificate) {
        Result.Status status = ranges.status();
        String headline = status + Caveats.of(status == Result.Status.INFEASIBLE, ranges.leftOut()) + ": "
                + ModelCommand.name(file);
        List<String> lines = new ArrayList<>();
        if (hasBounds()) {
            lines.add(headline + ": the ranges over "
                    + ranges.optimum().map(this::nearOptimum).orElse("all solutions"));
            lines.addAll(SensitivityText.ranges(ranges.sides(), ranges::extreme));
            lines.add("Each bound was verified in exact arithmetic"
                    + (status == Result.Status.FEASIBLE ? ", and so was a solution that reaches it." : "."));
        } else {
            lines.add(headline
                    + switch (status) {
                        case INFEASIBLE -> ": there is no solution, so nothing has a range; ellcert explain says why";
                        case UNBOUNDED -> ": the objective is unbounded, so no solution is near an optimum";
                        default -> "";
                    });
        }
        certificate.ifPresent(path -> lines.add("Certificate: " + path));
        return lines;
    }

    private String nearOptimum(Rational optimum) {
        Rational within = gap.orElseThrow();
        return (within.signum() == 0
                        ? "the solutions at"
                        : "the solutions within the gap " + Abridged.readable(within) + " of")
                + " the optimum " + OptimumText.value(optimum);
    }
}
