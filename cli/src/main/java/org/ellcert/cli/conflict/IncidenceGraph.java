package org.ellcert.cli.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.cli.report.Graph;
import org.ellcert.cli.text.ProofText;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Variable;
import org.ellcert.verify.shared.model.Sides;

/** Builds the picture of which families of variables occur in which families of rows of a conflict. */
final class IncidenceGraph {
    private static final int MOST_IN_A_COLUMN = 16;

    private IncidenceGraph() {}

    static Graph of(ConflictView view) {
        List<Family> families =
                Stream.concat(view.families.stream(), view.background.stream()).toList();
        List<Family> rows = families.stream().filter(Family::isOfRows).toList();
        List<Family> shown = rows.subList(0, Math.min(rows.size(), MOST_IN_A_COLUMN));
        List<Set<String>> used =
                shown.stream().map(family -> names(view, family.members())).toList();
        List<Inequality> sides = Stream.concat(shown.stream(), families.stream().filter(family -> rows.isEmpty()))
                .flatMap(family -> family.members().stream())
                .toList();
        List<List<String>> variables = Family.ofNames(names(view, sides)).stream()
                .sorted(Comparator.comparingInt(names -> -names.size()))
                .toList();
        Set<String> bounded = names(
                view,
                families.stream()
                        .filter(family -> !family.isOfRows())
                        .flatMap(family -> family.members().stream())
                        .toList());
        List<Graph.Node> right = new ArrayList<>();
        List<Graph.Edge> edges = new ArrayList<>();
        for (List<String> names : variables.subList(0, Math.min(variables.size(), MOST_IN_A_COLUMN))) {
            for (int k = 0; k < shown.size(); k++) {
                long common = names.stream().filter(used.get(k)::contains).count();
                if (common > 0) {
                    edges.add(new Graph.Edge(k, right.size(), common));
                }
            }
            right.add(new Graph.Node(
                    IndexedName.summary(names),
                    ProofText.count(names.size(), "variable") + ", "
                            + names.stream().filter(bounded::contains).count() + " with a bound in the conflict"));
        }
        long omitted = rows.size() - shown.size() + variables.size() - (long) right.size();
        return new Graph(
                shown.stream()
                        .map(family -> new Graph.Node(family.label(), family.size()))
                        .toList(),
                right,
                edges,
                omitted == 0 ? "" : omitted + " more families are not drawn.");
    }

    private static Set<String> names(ConflictView view, List<Inequality> sides) {
        return Sides.variables(view.model, sides)
                .map(Variable::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
