package org.ellcert.engine.internal.solution;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;

/** Finds a model's variables, or its rows, under the names that a solver writes for them. */
final class Names {
    private static final int AMBIGUOUS = -1;

    private final Model model;
    private final Inequality.Kind kind;
    private final List<String> names;

    /** Solvers drop the blanks from a fixed-MPS name, or turn them into underscores. */
    private final Map<String, Integer> respelled = new HashMap<>();

    Names(Model model, Inequality.Kind kind) {
        this.model = model;
        this.kind = kind;
        names = kind == Inequality.Kind.ROW
                ? model.rows().stream().map(Row::name).toList()
                : model.variables().stream().map(Variable::name).toList();
        for (int k = 0; k < names.size(); k++) {
            if (names.get(k).contains(" ")) {
                respelled.merge(names.get(k).replace(" ", ""), k, (first, second) -> AMBIGUOUS);
                respelled.merge(names.get(k).replace(' ', '_'), k, (first, second) -> AMBIGUOUS);
            }
        }
    }

    /** Returns the position in the model, or a negative number if there is none. */
    int find(String written) {
        OptionalInt exact = kind == Inequality.Kind.ROW ? model.rowIndex(written) : model.variableIndex(written);
        return exact.orElse(respelled.getOrDefault(written, AMBIGUOUS));
    }

    String at(int position) {
        return names.get(position);
    }

    int size() {
        return names.size();
    }
}
