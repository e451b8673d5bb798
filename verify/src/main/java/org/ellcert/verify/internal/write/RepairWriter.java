package org.ellcert.verify.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.internal.kernel.rules.RepairRule;
import org.ellcert.verify.internal.read.CertificateReader;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.RepairProof;

/** Writes a repair as JSON, with whole certificates for its parts. */
public final class RepairWriter {
    private RepairWriter() {}

    public static void write(Model given, RepairProof repair, Writer out) throws IOException {
        Model model = repair.integer() ? given : given.relaxed();
        out.write("{\"format\": \"" + CertificateReader.SECOND_FORMAT + "\", \"verdict\": \"repaired\", \"integer\": "
                + repair.integer() + ", \"repair\": {\"measure\": \"" + (repair.byCount() ? "count" : "amount")
                + "\", \"cost\": \"" + repair.cost() + "\", \"lower\": \"" + repair.lower() + "\",\n");
        sides(
                "changes",
                repair.changes(),
                SideChange::side,
                change -> ", \"from\": \"" + change.from() + "\", \"to\": \"" + change.to() + "\"",
                out);
        out.write(", ");
        sides(
                "prices",
                repair.prices().entrySet(),
                Map.Entry::getKey,
                price -> ", \"price\": \"" + price.getValue() + "\"",
                out);
        out.write(", \"conflicts\": [");
        String separator = "{";
        for (RepairProof.Obstacle conflict : repair.conflicts()) {
            out.write(separator);
            sides("members", conflict.members(), side -> side, side -> "", out);
            out.write(", \"proof\": ");
            CertificateWriter.write(conflict.proof(), () -> model, out);
            out.write("}");
            separator = ", {";
        }
        out.write("]");
        if (!repair.scope().isEmpty()) {
            out.write(", ");
            sides("scope", repair.scope(), side -> side, side -> "", out);
        }
        if (repair.bound().isPresent()) {
            out.write(", \"bound\": ");
            CertificateWriter.write(repair.bound().get(), () -> RepairRule.ofBound(model, repair), out);
        }
        out.write("}, ");
        CertificateWriter.writePoint(repair.point(), out);
        out.write("}\n");
    }

    private static <T> void sides(
            String field, Collection<T> entries, Function<T, Inequality> side, Function<T, String> numbers, Writer out)
            throws IOException {
        out.write("\"" + field + "\": [");
        String separator = "\n  {";
        for (T entry : entries) {
            Checkpoint.poll();
            out.write(separator + CertificateWriter.fields(side.apply(entry)) + numbers.apply(entry) + "}");
            separator = ",\n  {";
        }
        out.write("\n]");
    }
}
