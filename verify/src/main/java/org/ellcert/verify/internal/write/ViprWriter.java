package org.ellcert.verify.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.rules.FarkasRule;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;

/** Writes a model and its accepted certificate as VIPR 1.0, where every finite side and bound is a constraint. */
public final class ViprWriter {
    private record Constraint(String name, Side side, Rational limit, Terms terms) {}

    private final Model model;
    private final Writer out;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<Inequality, Integer> positions = new HashMap<>();
    private final WritableNames constraintNames = new WritableNames(List.of(), WritableNames::word);

    private ViprWriter(Model model, Writer out) {
        this.model = model;
        this.out = out;
    }

    public static void write(Model model, Certificate accepted, Writer out) throws IOException {
        ViprWriter writer = new ViprWriter(model, out);
        writer.variables();
        writer.constraints();
        if (accepted instanceof PointCertificate point) {
            writer.solution(point);
        } else {
            writer.contradiction((FarkasCertificate) accepted);
        }
    }

    private void variables() throws IOException {
        List<String> names = model.variables().stream().map(Variable::name).toList();
        WritableNames writable = new WritableNames(names, WritableNames::word);
        if (!model.relaxations().isEmpty()) {
            out.write("% the relaxation without these conditions: " + String.join(", ", model.relaxations()) + "\n");
        }
        out.write("VER 1.0\nVAR " + names.size() + "\n");
        for (String name : names) {
            out.write(writable.of(name) + "\n");
        }
        out.write("INT 0\nOBJ min\n0\n");
    }

    private void constraints() throws IOException {
        for (int j = 0; j < model.variables().size(); j++) {
            Variable variable = model.variables().get(j);
            add(Inequality.Kind.VARIABLE, variable.name(), variable.bounds(), Terms.unit(j));
        }
        int bounds = constraints.size();
        for (Row row : model.rows()) {
            add(Inequality.Kind.ROW, row.name(), row.sides(), row.terms());
        }
        if (constraints.isEmpty()) {
            out.write("CON 1 0\nalways G 0 0\n"); // viprchk needs one.
            return;
        }
        out.write("CON " + constraints.size() + " " + bounds + "\n");
        for (Constraint constraint : constraints) {
            Checkpoint.poll();
            Terms terms = constraint.terms;
            out.write(constraint.name + (constraint.side == Side.LOWER ? " G " : " L ") + number(constraint.limit) + " "
                    + terms.size());
            for (int k = 0; k < terms.size(); k++) {
                out.write(" " + terms.variable(k) + " " + number(terms.coefficient(k)));
            }
            out.write('\n');
        }
    }

    private void add(Inequality.Kind kind, String name, Interval sides, Terms terms) {
        boolean suffixed = kind == Inequality.Kind.VARIABLE || (sides.lower() != null && sides.upper() != null);
        for (Side side : Side.values()) {
            Rational limit = sides.side(side);
            if (limit != null) {
                positions.put(new Inequality(kind, name, side), constraints.size());
                constraints.add(
                        new Constraint(constraintNames.fresh(suffixed ? name + "_" + side : name), side, limit, terms));
            }
        }
    }

    private void solution(PointCertificate point) throws IOException {
        Map<Integer, Rational> values = new TreeMap<>();
        point.point()
                .forEach((name, value) -> values.put(model.variableIndex(name).orElseThrow(), value));
        out.write("RTP range -inf 0\nSOL 1\npoint ");
        vector(values);
        out.write("\nDER 0\n");
    }

    /** VIPR adds inequalities as ≥, so its sum is ours negated. */
    private void contradiction(FarkasCertificate certificate) throws IOException {
        Map<Integer, Rational> weights = new TreeMap<>();
        for (Multiplier multiplier : certificate.multipliers()) {
            Rational value = multiplier.value();
            Rational weight = multiplier.inequality().side() == Side.LOWER ? value : value.negate();
            weights.merge(positions.get(multiplier.inequality()), weight, Rational::add);
        }
        Rational sum = FarkasRule.rightSide(model, certificate).negate();
        out.write("RTP infeas\nSOL 0\nDER 1\nfarkas G " + number(sum) + " 0 { lin ");
        vector(weights);
        out.write(" } -1\n");
    }

    private void vector(Map<Integer, Rational> entries) throws IOException {
        entries.values().removeIf(value -> value.signum() == 0);
        out.write(Integer.toString(entries.size()));
        for (Map.Entry<Integer, Rational> entry : entries.entrySet()) {
            Checkpoint.poll();
            out.write(" " + entry.getKey() + " " + number(entry.getValue()));
        }
    }

    /** viprchk compares fractions as they stand, so they must be in lowest terms. */
    private static String number(Rational value) {
        Rational lowest = value.lowestTerms();
        return lowest.numerator() + (lowest.denominator().bitLength() == 1 ? "" : "/" + lowest.denominator());
    }
}
