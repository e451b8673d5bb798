package org.ellcert.verify.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.kernel.rules.FarkasRule;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Variable;

/** Writes a model and its accepted certificate about the continuous relaxation as VIPR 1.0. */
public final class ViprWriter {
    private final Writer out;
    private final ViprText text;

    private ViprWriter(Model model, Objective objective, Writer out) throws IOException {
        this.out = out;
        text = new ViprText(model, out, variable -> true, side -> true);
        text.problem(objective, false);
    }

    public static void write(Model model, Certificate accepted, Writer out) throws IOException {
        ViprWriter writer = new ViprWriter(model, Objective.NONE, out);
        if (accepted instanceof FarkasCertificate farkas) {
            // VIPR adds inequalities as ≥, so its sum is ours negated.
            out.write("RTP infeas\nSOL 0\nDER 1\nfarkas G "
                    + ViprText.number(FarkasRule.rightSide(model, farkas).negate()) + " 0");
            writer.sum(farkas.multipliers(), Side.LOWER);
        } else {
            writer.text.solution(Objective.NONE, (PointCertificate) accepted);
        }
    }

    public static void write(Model model, ObjectiveCertificate accepted, Writer out) throws IOException {
        Objective objective = model.objective();
        ViprWriter writer = new ViprWriter(model, objective, out);
        if (accepted.ray().isPresent()) {
            writer.text.solution(objective, accepted.point());
            return;
        }
        writer.text.range(objective, accepted.lower(), accepted.upper(), accepted.point());
        Rational bound = (objective.isMaximized() ? accepted.upper() : accepted.lower()).orElseThrow();
        out.write("DER 1\nbound " + (objective.isMaximized() ? "L " : "G ")
                + ViprText.number(bound.subtract(objective.constant())) + " OBJ");
        writer.sum(accepted.multipliers(), objective.isMaximized() ? Side.UPPER : Side.LOWER);
    }

    /** VIPR's weights are signed: positive on an inequality with the sense of the derived one, and negative otherwise. */
    private void sum(List<Multiplier> multipliers, Side derived) throws IOException {
        Map<Integer, Rational> weights = new TreeMap<>();
        for (Multiplier multiplier : multipliers) {
            Rational value = multiplier.value();
            weights.merge(
                    text.position(multiplier.inequality()),
                    multiplier.inequality().side() == derived ? value : value.negate(),
                    Rational::add);
        }
        out.write(" { lin ");
        text.vector(weights);
        out.write(" } -1\n");
    }

    /** Returns the variables' names as a file of ours spells them. */
    public static List<String> names(Model model) {
        List<String> names = model.variables().stream().map(Variable::name).toList();
        return names.stream()
                .map(new WritableNames(names, WritableNames::word)::of)
                .toList();
    }
}
