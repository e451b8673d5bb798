package org.ellcert.verify.internal.write;

import static org.ellcert.verify.shared.text.JsonText.quote;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.shared.proof.Constraint;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;

/** Writes steps as JSON under the model's names, one per line. */
final class StepWriter {
    private final Model model;
    private final Writer out;
    private int count;

    private StepWriter(Model model, Writer out) {
        this.model = model;
        this.out = out;
    }

    static void write(Model model, Proof proof, Writer out) throws IOException {
        out.write("\"steps\": [");
        Replays.plain(model, proof, new StepWriter(model, out)::write);
        out.write("\n]");
    }

    private void write(Step step) throws IOException {
        StringBuilder line = new StringBuilder(count == 0 ? "\n  " : ",\n  ")
                .append("{\"step\": ")
                .append(count++)
                .append(", ");
        if (step.reason() instanceof Step.Given given) {
            line.append(CertificateWriter.fields(given.inequality()));
        } else {
            constraint(step.constraint(), line);
            reason(step.reason(), line);
        }
        if (step.lastUse() != Step.KEPT) {
            line.append(", \"lastUse\": ").append(step.lastUse());
        }
        out.append(line.append('}'));
    }

    private void constraint(Constraint constraint, StringBuilder line) {
        Terms terms = constraint.terms();
        line.append("\"terms\": ");
        if (terms == model.objective().terms() && terms.size() > 0) {
            line.append("\"objective\"");
        } else {
            line.append('{');
            for (int k = 0; k < terms.size(); k++) {
                line.append(k == 0 ? "" : ", ")
                        .append(quote(model.variables().get(terms.variable(k)).name()))
                        .append(": \"")
                        .append(terms.coefficient(k))
                        .append('"');
            }
            line.append('}');
        }
        line.append(constraint.sense() == Constraint.AT_MOST ? ", \"atMost\": \"" : ", \"atLeast\": \"")
                .append(constraint.side())
                .append('"');
    }

    private static void reason(Step.Reason reason, StringBuilder line) {
        line.append(", \"by\": ");
        if (reason instanceof Step.Sum sum) {
            line.append(sum.rounded() ? "\"rounding\"" : "\"sum\"").append(", \"weights\": [");
            for (int k = 0; k < sum.steps().length; k++) {
                line.append(k == 0 ? "[" : ", [")
                        .append(sum.steps()[k])
                        .append(", \"")
                        .append(sum.weights()[k])
                        .append("\"]");
            }
            line.append(']');
            if (sum.bounds() != null && sum.bounds().length > 0) {
                line.append(", \"bounds\": ").append(Arrays.toString(sum.bounds()));
            }
        } else if (reason instanceof Step.Join join) {
            line.append("\"joining\", \"branches\": ")
                    .append(List.of(join.first(), join.firstAssumption(), join.second(), join.secondAssumption()));
        } else {
            line.append(reason instanceof Step.Assumption ? "\"assumption\"" : "\"cutoff\"");
        }
    }
}
