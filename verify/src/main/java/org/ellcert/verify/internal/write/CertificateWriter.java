package org.ellcert.verify.internal.write;

import static org.ellcert.verify.shared.text.JsonText.quote;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.read.Aliases;
import org.ellcert.verify.internal.read.CertificateReader;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;

/** Writes a certificate as JSON, one entry per line. */
public final class CertificateWriter {

    private final Writer out;
    private String separator = "\n  ";

    private CertificateWriter(Writer out) {
        this.out = out;
    }

    public static void write(Certificate certificate, Writer out) throws IOException {
        write(certificate, Aliases.NONE, out);
    }

    public static void write(Certificate certificate, Aliases aliases, Writer out) throws IOException {
        out.write(
                "{\"format\": \"" + CertificateReader.FORMAT + "\", \"verdict\": \"" + certificate.verdict() + "\", ");
        new CertificateWriter(out).aliases(aliases);
        CertificateWriter writer = new CertificateWriter(out);
        if (certificate instanceof PointCertificate point) {
            writer.point("point", point.point());
        } else if (certificate instanceof EllipsoidCertificate ellipsoid) {
            writer.ellipsoid(ellipsoid);
        } else {
            writer.multipliers(((FarkasCertificate) certificate).multipliers());
        }
        out.write("}\n");
    }

    public static void write(ObjectiveCertificate certificate, Writer out) throws IOException {
        out.write("{\"format\": \"" + CertificateReader.SECOND_FORMAT + "\", \"verdict\": \"" + certificate.verdict()
                + "\", ");
        out.write(bounds(certificate.lower(), certificate.upper()));
        writePoint(certificate.point(), out);
        out.write(", ");
        if (certificate.ray().isPresent()) {
            new CertificateWriter(out).point("ray", certificate.ray().get());
        } else {
            new CertificateWriter(out).multipliers(certificate.multipliers());
        }
        out.write("}\n");
    }

    /** Writes an accepted proof with its first point. The engine and the JSON reader give at most one. */
    public static void write(Model model, Proof proof, Writer out) throws IOException {
        write(model, proof, Aliases.NONE, out);
    }

    public static void write(Model model, Proof proof, Aliases aliases, Writer out) throws IOException {
        out.write("{\"format\": \"" + CertificateReader.SECOND_FORMAT + "\", \"verdict\": \"" + proof.verdict()
                + "\", \"integer\": true, " + bounds(proof.lower(), proof.upper()));
        new CertificateWriter(out).aliases(aliases);
        boolean derived =
                proof.verdict() != IntegerVerdict.FEASIBLE && proof.ray().isEmpty();
        if (proof.point().isPresent()) {
            writePoint(proof.point().get(), out);
            out.write(proof.verdict() == IntegerVerdict.FEASIBLE ? "" : ", ");
        }
        if (proof.ray().isPresent()) {
            new CertificateWriter(out).point("ray", proof.ray().get());
        }
        if (derived) {
            StepWriter.write(model, proof, out);
        }
        out.write("}\n");
    }

    /** Writes a certificate that is part of another. */
    static void write(Evidence evidence, Supplier<Model> about, Writer out) throws IOException {
        if (evidence instanceof Evidence.Farkas farkas) {
            write(farkas.certificate(), out);
        } else if (evidence instanceof Evidence.Bounds bounds) {
            write(bounds.certificate(), out);
        } else {
            write(about.get(), ((Evidence.Steps) evidence).proof(), out);
        }
    }

    static void writeMultipliers(List<Multiplier> multipliers, Writer out) throws IOException {
        new CertificateWriter(out).multipliers(multipliers);
    }

    static void writeValues(Map<String, Rational> values, Writer out) throws IOException {
        new CertificateWriter(out).values(values);
    }

    static void writePoint(PointCertificate point, Writer out) throws IOException {
        new CertificateWriter(out).point("point", point.point());
    }

    private static String bounds(Optional<Rational> lower, Optional<Rational> upper) {
        if (lower.isEmpty() || upper.isEmpty()) {
            return "";
        }
        return lower.equals(upper)
                ? "\"objective\": " + number(lower.get()) + ", "
                : "\"lower\": " + number(lower.get()) + ", \"upper\": " + number(upper.get()) + ", ";
    }

    private void aliases(Aliases aliases) throws IOException {
        if (aliases.equals(Aliases.NONE)) {
            return;
        }
        out.write(quote(Aliases.FIELD) + ": [");
        for (Map.Entry<Inequality, String> side : aliases.sides().entrySet()) {
            entry("{" + fields(side.getKey()) + ", \"as\": " + quote(side.getValue()) + "}");
        }
        for (Map.Entry<String, String> variable : aliases.variables().entrySet()) {
            entry("{\"variable\": " + quote(variable.getKey()) + ", \"as\": " + quote(variable.getValue()) + "}");
        }
        out.write("\n], ");
    }

    private void point(String field, Map<String, Rational> point) throws IOException {
        out.write("\"" + field + "\": ");
        values(point);
    }

    private void values(Map<String, Rational> point) throws IOException {
        out.write("{");
        NumberTexts values = new NumberTexts(point.values());
        for (String name : point.keySet()) {
            entry(quote(name) + ": \"" + values.next() + "\"");
        }
        out.write("\n}");
    }

    private void multipliers(List<Multiplier> multipliers) throws IOException {
        out.write("\"multipliers\": [");
        NumberTexts values =
                new NumberTexts(multipliers.stream().map(Multiplier::value).toList());
        for (Multiplier multiplier : multipliers) {
            entry(object(multiplier.inequality(), values.next()));
        }
        out.write("\n]");
    }

    private void ellipsoid(EllipsoidCertificate certificate) throws IOException {
        out.write("\"ellipsoid\": [");
        for (EllipsoidCertificate.Slab slab : certificate.slabs()) {
            entry("{" + fields(slab.inequality()) + ", \"weight\": " + number(slab.weight()) + ", \"lowerBound\": "
                    + number(slab.lowerBound()) + ", \"dual\": [");
            String before = "\n    ";
            for (Multiplier multiplier : slab.dual()) {
                out.write(before
                        + object(multiplier.inequality(), multiplier.value().toString()));
                before = ",\n    ";
            }
            out.write("]}");
        }
        out.write("\n]");
    }

    private static String object(Inequality inequality, String value) {
        return "{" + fields(inequality) + ", \"value\": \"" + value + "\"}";
    }

    static String fields(Inequality inequality) {
        return "\"" + inequality.kind() + "\": " + quote(inequality.name()) + ", \"side\": \"" + inequality.side()
                + "\"";
    }

    private void entry(String text) throws IOException {
        Checkpoint.poll();
        out.write(separator);
        out.write(text);
        separator = ",\n  ";
    }

    private static String number(Rational value) {
        return "\"" + value + "\"";
    }
}
