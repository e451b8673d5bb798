package org.ellcert.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.internal.rules.IrreducibleRule;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/**
 * An irreducible infeasible subsystem: inequalities that have no common solution, while any fewer of them have one. Both
 * halves are proved when one of these exists.
 */
public final class Conflict {
    private final Accepted proof;
    private final FarkasCertificate certificate;

    private Conflict(Accepted proof, FarkasCertificate certificate) {
        this.proof = proof;
        this.certificate = certificate;
    }

    /**
     * Returns the inequalities of a proof of infeasibility as a conflict, if they can be proved irreducible.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static Optional<Conflict> of(Accepted proof) {
        return proof.certificate() instanceof FarkasCertificate farkas && IrreducibleRule.holds(proof.model(), farkas)
                ? Optional.of(new Conflict(proof, farkas))
                : Optional.empty();
    }

    /** Returns the verifier's acceptance of the members' multipliers. */
    public Accepted proof() {
        return proof;
    }

    /** Returns the inequalities, each with its positive weight in the contradiction. */
    public List<Multiplier> members() {
        return certificate.multipliers();
    }

    /** Returns a model of just the members, in the original order: every other side and bound is infinite. */
    public Model subsystem() {
        Model model = proof.model();
        SortedMap<Integer, Interval> bounds = new TreeMap<>();
        SortedMap<Integer, Interval> sides = new TreeMap<>();
        for (Multiplier member : members()) {
            Inequality inequality = member.inequality();
            Row row = model.rowOf(inequality).orElseThrow();
            for (int k = 0; k < row.terms().size(); k++) {
                bounds.putIfAbsent(row.terms().variable(k), Interval.FREE);
            }
            boolean isRow = inequality.kind() == Inequality.Kind.ROW;
            Map<Integer, Interval> kept = isRow ? sides : bounds;
            int position = isRow
                    ? model.rowIndex(row.name()).orElseThrow()
                    : row.terms().variable(0);
            Interval before = kept.getOrDefault(position, Interval.FREE);
            kept.put(position, before.with(inequality.side(), row.sides().side(inequality.side())));
        }
        List<Variable> variables = new ArrayList<>();
        int[] renumbered = new int[model.variables().size()];
        bounds.forEach((j, interval) -> {
            renumbered[j] = variables.size();
            variables.add(new Variable(model.variables().get(j).name(), interval));
        });
        List<Row> rows = new ArrayList<>();
        sides.forEach((i, interval) -> {
            Row row = model.rows().get(i);
            rows.add(new Row(row.name(), renumber(row.terms(), renumbered), interval));
        });
        return Model.of(variables, rows, Origin.CODE);
    }

    private static Terms renumber(Terms terms, int[] renumbered) {
        int[] variables = new int[terms.size()];
        Rational[] coefficients = new Rational[terms.size()];
        for (int k = 0; k < variables.length; k++) {
            variables[k] = renumbered[terms.variable(k)];
            coefficients[k] = terms.coefficient(k);
        }
        return Terms.of(variables, coefficients, variables.length);
    }

    @Override
    public String toString() {
        return members().stream().map(Multiplier::inequality).toList().toString();
    }
}
