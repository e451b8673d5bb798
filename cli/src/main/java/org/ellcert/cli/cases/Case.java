package org.ellcert.cli.cases;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.engine.Workspace;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.jspecify.annotations.Nullable;

/** Changes to a model, under a name. */
public record Case(String name, List<Change> changes) {
    /**
     * A new side, or a new cost if there is no side.
     *
     * @param value null for an infinite side
     */
    record Change(
            Inequality.Kind kind,
            String name,
            @Nullable Side side,
            @Nullable Rational value) {}

    /** Makes the changes in a workspace on the model. Costs are skipped unless the objective is linear. */
    public Workspace applyTo(Workspace workspace) {
        Model model = workspace.model();
        Map<Inequality, Interval> intervals = new LinkedHashMap<>();
        for (Change change : changes) {
            if (change.side != null) {
                Inequality key = new Inequality(change.kind, change.name, Side.LOWER);
                Interval before = intervals.getOrDefault(
                        key, model.rowOf(key).orElseThrow().sides());
                intervals.put(key, before.with(change.side, change.value));
            } else if (model.objective().whyUnsupported().isEmpty()) {
                workspace.setCost(change.name, requireNonNull(change.value));
            }
        }
        intervals.forEach((key, interval) -> {
            if (key.kind() == Inequality.Kind.ROW) {
                workspace.setSides(key.name(), interval);
            } else {
                workspace.setBounds(key.name(), interval);
            }
        });
        return workspace;
    }

    /** Returns a name for the file of each case's certificate. They differ even where letter case is ignored. */
    public static List<String> fileNames(List<Case> cases) {
        return Outputs.distinct(cases.stream()
                .map(each -> each.name.replaceAll("[^A-Za-z0-9_.+=-]|^[.-]", "_"))
                .map(name -> name.substring(0, Math.min(name.length(), 100)))
                .toList());
    }
}
