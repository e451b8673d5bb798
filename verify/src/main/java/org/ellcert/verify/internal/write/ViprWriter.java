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
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.rules.FarkasRule;
import org.ellcert.verify.internal.rules.OptimumRule;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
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
        writer.variables(Objective.NONE);
        writer.constraints();
        if (accepted instanceof PointCertificate point) {
            writer.solution("-inf 0", point);
            out.write("DER 0\n");
        } else {
            writer.contradiction((FarkasCertificate) accepted);
        }
    }

    public static void write(Model model, ObjectiveCertificate accepted, Writer out) throws IOException {
        Objective objective = model.objective();
        if (objective.constant().signum() != 0) {
            out.write("% the objective without its constant, " + objective.constant() + "\n");
        }
        ViprWriter writer = new ViprWriter(model, out);
        writer.variables(objective);
        writer.constraints();
        if (accepted.ray().isPresent()) {
            String value = number(OptimumRule.value(model, accepted.point()).subtract(objective.constant()));
            writer.solution(objective.isMaximized() ? value + " inf" : "-inf " + value, accepted.point());
            out.write("DER 0\n");
            return;
        }
        String lower = number(accepted.lower().orElseThrow().subtract(objective.constant()));
        String upper = number(accepted.upper().orElseThrow().subtract(objective.constant()));
        writer.solution(lower + " " + upper, accepted.point());
        out.write("DER 1\nbound " + (objective.isMaximized() ? "L " + upper : "G " + lower) + " OBJ");
        writer.sum(accepted.multipliers(), objective.isMaximized() ? Side.UPPER : Side.LOWER);
    }

    private void variables(Objective objective) throws IOException {
        List<String> names = model.variables().stream().map(Variable::name).toList();
        WritableNames writable = new WritableNames(names, WritableNames::word);
        if (!model.relaxations().isEmpty()) {
            out.write("% the relaxation without these conditions: " + String.join(", ", model.relaxations()) + "\n");
        }
        out.write("VER 1.0\nVAR " + names.size() + "\n");
        for (String name : names) {
            out.write(writable.of(name) + "\n");
        }
        out.write("INT 0\nOBJ " + (objective.isMaximized() ? "max" : "min") + "\n");
        terms(objective.terms());
    }

    private void terms(Terms terms) throws IOException {
        out.write(Integer.toString(terms.size()));
        for (int k = 0; k < terms.size(); k++) {
            out.write(" " + terms.variable(k) + " " + number(terms.coefficient(k)));
        }
        out.write('\n');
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
            out.write(
                    constraint.name + (constraint.side == Side.LOWER ? " G " : " L ") + number(constraint.limit) + " ");
            terms(constraint.terms);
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

    private void solution(String range, PointCertificate point) throws IOException {
        Map<Integer, Rational> values = new TreeMap<>();
        point.point()
                .forEach((name, value) -> values.put(model.variableIndex(name).orElseThrow(), value));
        out.write("RTP range " + range + "\nSOL 1\npoint ");
        vector(values);
        out.write('\n');
    }

    /** VIPR adds inequalities as ≥, so its sum is ours negated. */
    private void contradiction(FarkasCertificate certificate) throws IOException {
        out.write("RTP infeas\nSOL 0\nDER 1\nfarkas G "
                + number(FarkasRule.rightSide(model, certificate).negate()) + " 0");
        sum(certificate.multipliers(), Side.LOWER);
    }

    /** VIPR gives a weight its sign: positive on the sides that the derived inequality has too. */
    private void sum(List<Multiplier> multipliers, Side derived) throws IOException {
        Map<Integer, Rational> weights = new TreeMap<>();
        for (Multiplier multiplier : multipliers) {
            Rational value = multiplier.value();
            weights.merge(
                    positions.get(multiplier.inequality()),
                    multiplier.inequality().side() == derived ? value : value.negate(),
                    Rational::add);
        }
        out.write(" { lin ");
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
