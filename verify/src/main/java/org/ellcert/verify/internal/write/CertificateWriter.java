package org.ellcert.verify.internal.write;

import static org.ellcert.verify.internal.text.JsonText.quote;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Map;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.read.CertificateReader;
import org.ellcert.verify.internal.run.Checkpoint;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;

/** Writes a certificate as JSON, an entry a line. */
public final class CertificateWriter {
    /** From here on, printing a shared denominator only once halves the work. */
    private static final int LONG_DENOMINATOR_BITS = 1024;

    private final Writer out;
    private String separator = "\n  ";
    private BigInteger denominator = BigInteger.ONE;
    private String denominatorText = "";

    private CertificateWriter(Writer out) {
        this.out = out;
    }

    public static void write(Certificate certificate, Writer out) throws IOException {
        out.write(
                "{\"format\": \"" + CertificateReader.FORMAT + "\", \"verdict\": \"" + certificate.verdict() + "\", ");
        CertificateWriter writer = new CertificateWriter(out);
        if (certificate instanceof PointCertificate point) {
            writer.point(point);
        } else if (certificate instanceof EllipsoidCertificate ellipsoid) {
            writer.ellipsoid(ellipsoid);
        } else {
            writer.multipliers((FarkasCertificate) certificate);
        }
        out.write("}\n");
    }

    private void point(PointCertificate certificate) throws IOException {
        out.write("\"point\": {");
        for (Map.Entry<String, Rational> entry : certificate.point().entrySet()) {
            entry(quote(entry.getKey()) + ": " + number(entry.getValue()));
        }
        out.write("\n}");
    }

    private void multipliers(FarkasCertificate certificate) throws IOException {
        out.write("\"multipliers\": [");
        for (Multiplier multiplier : certificate.multipliers()) {
            entry(object(multiplier));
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
                out.write(before + object(multiplier));
                before = ",\n    ";
            }
            out.write("]}");
        }
        out.write("\n]");
    }

    private String object(Multiplier multiplier) {
        return "{" + fields(multiplier.inequality()) + ", \"value\": " + number(multiplier.value()) + "}";
    }

    private static String fields(Inequality inequality) {
        return "\"" + inequality.kind() + "\": " + quote(inequality.name()) + ", \"side\": \"" + inequality.side()
                + "\"";
    }

    private void entry(String text) throws IOException {
        Checkpoint.poll();
        out.write(separator);
        out.write(text);
        separator = ",\n  ";
    }

    private String number(Rational value) {
        if (value.denominator().bitLength() <= LONG_DENOMINATOR_BITS) {
            return "\"" + value + "\"";
        }
        if (!value.denominator().equals(denominator)) {
            denominator = value.denominator();
            denominatorText = denominator.toString();
        }
        return "\"" + value.numerator() + "/" + denominatorText + "\"";
    }
}
