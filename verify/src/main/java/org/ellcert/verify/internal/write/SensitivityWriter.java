package org.ellcert.verify.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.IdentityHashMap;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.kernel.rules.RangeRule;
import org.ellcert.verify.internal.read.CertificateReader;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.DerivedModels;
import org.ellcert.verify.shared.proof.PriceProof;
import org.ellcert.verify.shared.proof.RangeProof;

/** Writes ranges and prices as JSON in format 3, with whole certificates of format 2 for their parts. */
public final class SensitivityWriter {
    private SensitivityWriter() {}

    private static void open(String kind, Writer out) throws IOException {
        out.write("{\"format\": \"" + CertificateReader.THIRD_FORMAT + "\", \"verdict\": \"" + kind + "\", \"" + kind
                + "\": {");
    }

    public static void write(Model model, RangeProof proof, Writer out) throws IOException {
        open("ranges", out);
        out.write("\"integer\": " + proof.integer());
        if (proof.within().isPresent()) {
            out.write(", \"within\": \"" + proof.within().get().gap() + "\", \"optimum\": ");
            CertificateWriter.write(proof.within().get().optimum(), () -> model, out);
        }
        IdentityHashMap<PointCertificate, Integer> numbers = new IdentityHashMap<>();
        out.write(", \"points\": [");
        for (RangeProof.End end : proof.ends()) {
            if (end.point().isPresent() && numbers.putIfAbsent(end.point().get(), numbers.size()) == null) {
                out.write(numbers.size() > 1 ? ", " : "");
                CertificateWriter.writeValues(end.point().get().point(), out);
            }
        }
        Model scope = RangeRule.scope(model, proof);
        out.write("], \"ends\": [");
        String separator = "\n{";
        for (RangeProof.End end : proof.ends()) {
            out.write(separator
                    + CertificateWriter.fields(end.side())
                    + end.point()
                            .map(point -> ", \"point\": " + numbers.get(point))
                            .orElse(""));
            reason(scope, end, out);
            out.write("}");
            separator = ",\n{";
        }
        out.write("\n]}}\n");
    }

    private static void reason(Model scope, RangeProof.End end, Writer out) throws IOException {
        if (end.reason() instanceof RangeProof.Sum sum) {
            out.write(", \"bound\": \"" + sum.bound() + "\", ");
            CertificateWriter.writeMultipliers(sum.multipliers(), out);
        } else if (end.reason() instanceof RangeProof.Ray ray) {
            out.write(", \"ray\": ");
            CertificateWriter.writeValues(ray.direction().point(), out);
        } else {
            out.write(", \"proof\": ");
            CertificateWriter.write(
                    DerivedModels.towards(scope, end.side()), ((RangeProof.Steps) end.reason()).proof(), out);
        }
    }

    public static void write(Model model, PriceProof proof, Writer out) throws IOException {
        open("prices", out);
        if (proof.ofIntegers().isPresent()) {
            out.write("\"integers\": ");
            CertificateWriter.write(model, proof.ofIntegers().get(), out);
            out.write(", ");
        }
        out.write("\"optimum\": ");
        CertificateWriter.write(proof.linear(), out);
        out.write(", \"rows\": [");
        String separator = "\n{";
        for (PriceProof.RowProof row : proof.rows()) {
            out.write(separator + CertificateWriter.fields(row.side()));
            slope("below", row.below(), out);
            slope("above", row.above(), out);
            out.write("}");
            separator = ",\n{";
        }
        out.write("\n]}}\n");
    }

    private static void slope(String field, PriceProof.Slope slope, Writer out) throws IOException {
        out.write(", \"" + field + "\": {");
        if (slope.rate().isPresent()) {
            out.write("\"slope\": \"" + slope.rate().get() + "\", ");
            CertificateWriter.writeMultipliers(slope.tangent(), out);
            out.write(", ");
        }
        out.write("\"reach\": ");
        CertificateWriter.write(slope.reach(), out);
        out.write("}");
    }
}
