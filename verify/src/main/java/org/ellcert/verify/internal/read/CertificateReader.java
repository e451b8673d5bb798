package org.ellcert.verify.internal.read;

import static org.ellcert.verify.internal.text.Printable.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.text.Input;
import org.ellcert.verify.internal.text.Json;
import org.ellcert.verify.internal.text.NumberParser;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.jspecify.annotations.Nullable;

/** Reads a certificate's JSON. It judges the form alone; whether the content proves anything is the verifier's job. */
public final class CertificateReader {
    public static final String FORMAT = "ellcert-certificate/1";

    /** The format of claims about the objective. */
    public static final String SECOND_FORMAT = "ellcert-certificate/2";

    private final JsonParser json;
    private final String source;

    // Most entries share one long denominator, which is then parsed and stored once.
    private String denominatorText = "";
    private Rational denominator = Rational.ONE;

    private CertificateReader(JsonParser json, String source) {
        this.json = json;
        this.source = source;
    }

    /** Returns a {@link Certificate} or an {@link ObjectiveCertificate}. */
    public static Object read(InputStream stream, String source) throws InputException {
        try (JsonParser json = Json.FACTORY.createParser(Input.text(stream))) {
            CertificateReader reader = new CertificateReader(json, source);
            try {
                return reader.certificate();
            } catch (JsonProcessingException e) {
                throw reader.error(Json.describe(e));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new InputException(source, 0, Input.describe(e));
        }
    }

    /** The fields of a certificate, as far as they were given. */
    private static final class Fields {
        String format = "";
        String verdict = "";
        int verdictLine;
        boolean integer;

        @Nullable
        PointCertificate point;

        @Nullable
        PointCertificate ray;

        @Nullable
        List<Multiplier> multipliers;

        @Nullable
        EllipsoidCertificate ellipsoid;

        final Map<String, Rational> values = new HashMap<>();
    }

    private Object certificate() throws IOException {
        if (json.nextToken() == null) {
            throw error("the file is empty");
        }
        require(JsonToken.START_OBJECT, "a certificate is a JSON object");
        Fields fields = new Fields();
        for (String field = nextField(); field != null; field = nextField()) {
            if (!readCommon(field, fields) && !readOfSecondFormat(field, fields)) {
                json.skipChildren();
            }
        }
        if (fields.format.isEmpty() || fields.verdict.isEmpty()) {
            throw error("the certificate has no \"" + (fields.format.isEmpty() ? "format" : "verdict") + "\"");
        }
        if (fields.integer && fields.format.equals(SECOND_FORMAT)) {
            throw error("this release checks no certificate about a model with its integrality");
        }
        Object certificate = assemble(fields);
        if (json.nextToken() != null) {
            throw error("there is more text after the certificate");
        }
        return certificate;
    }

    private boolean readCommon(String field, Fields fields) throws IOException {
        switch (field) {
            case "format" -> {
                fields.format = text(field);
                if (!fields.format.equals(FORMAT) && !fields.format.equals(SECOND_FORMAT)) {
                    throw error("unknown format " + quote(fields.format) + "; this release reads " + FORMAT + " and "
                            + SECOND_FORMAT);
                }
            }
            case "verdict" -> {
                fields.verdict = text(field);
                fields.verdictLine = Json.line(json.currentLocation());
            }
            case "point" -> fields.point = point(field);
            case "multipliers" -> fields.multipliers = multipliers(field);
            case "ellipsoid" -> fields.ellipsoid = ellipsoid();
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Format 1 ignores these fields, whatever they hold, and the format may come after them. */
    private boolean readOfSecondFormat(String field, Fields fields) throws IOException {
        if (fields.format.equals(FORMAT)) {
            return false;
        }
        JsonStreamContext outside =
                json.currentToken().isStructStart() ? json.getParsingContext().getParent() : json.getParsingContext();
        try {
            switch (field) {
                case "integer" -> fields.integer = json.currentToken() != JsonToken.VALUE_FALSE;
                case "ray" -> fields.ray = point(field);
                case "objective", "lower", "upper" -> fields.values.put(field, number());
                default -> {
                    return false;
                }
            }
        } catch (InputException e) {
            if (!fields.format.isEmpty()) {
                throw e;
            }
        }
        while (json.getParsingContext().getNestingDepth() > outside.getNestingDepth()) {
            json.nextToken();
        }
        return true;
    }

    private Object assemble(Fields fields) throws InputException {
        boolean second = fields.format.equals(SECOND_FORMAT);
        if (!fields.verdict.matches(second ? "(in)?feasible|optimal|(un)?bounded" : "(in)?feasible")) {
            throw new InputException(
                    source,
                    fields.verdictLine,
                    "\"verdict\" must be " + (second ? "optimal, bounded, unbounded, " : "")
                            + "feasible or infeasible, not " + quote(fields.verdict));
        }
        if (fields.verdict.equals("infeasible")) {
            return fields.multipliers != null
                    ? new FarkasCertificate(fields.multipliers)
                    : needed(fields.ellipsoid, "multipliers", fields);
        }
        PointCertificate point = needed(fields.point, "point", fields);
        return switch (fields.verdict) {
            case "feasible" -> point;
            case "unbounded" ->
                ObjectiveCertificate.unbounded(
                        point, needed(fields.ray, "ray", fields).point());
            case "optimal" ->
                ObjectiveCertificate.optimal(
                        value("objective", fields), point, needed(fields.multipliers, "multipliers", fields));
            default ->
                ObjectiveCertificate.bounded(
                        value("lower", fields),
                        value("upper", fields),
                        point,
                        needed(fields.multipliers, "multipliers", fields));
        };
    }

    private Rational value(String field, Fields fields) throws InputException {
        return needed(fields.values.get(field), field, fields);
    }

    private <T> T needed(@Nullable T content, String field, Fields fields) throws InputException {
        if (content == null) {
            throw error("the verdict " + fields.verdict + " needs \"" + field + "\"");
        }
        return content;
    }

    private PointCertificate point(String field) throws IOException {
        require(JsonToken.START_OBJECT, "\"" + field + "\" must be an object of names and values");
        Map<String, Rational> point = new LinkedHashMap<>();
        for (String name = nextField(); name != null; name = nextField()) {
            point.put(name, number());
        }
        return new PointCertificate(point);
    }

    private List<Multiplier> multipliers(String field) throws IOException {
        require(JsonToken.START_ARRAY, "\"" + field + "\" must be an array");
        List<Multiplier> multipliers = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Entry entry = entry(false);
            if (entry.inequality == null || entry.value == null) {
                throw error("a multiplier needs a \"row\" or a \"variable\", a \"side\" and a \"value\"");
            }
            multipliers.add(new Multiplier(entry.inequality, entry.value));
        }
        return multipliers;
    }

    private EllipsoidCertificate ellipsoid() throws IOException {
        require(JsonToken.START_ARRAY, "\"ellipsoid\" must be an array");
        List<EllipsoidCertificate.Slab> slabs = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Entry entry = entry(true);
            if (entry.inequality == null || entry.weight == null || entry.lowerBound == null || entry.dual == null) {
                throw error("a slab needs a \"row\" or a \"variable\", a \"side\", a \"weight\", a \"lowerBound\""
                        + " and a \"dual\"");
            }
            slabs.add(new EllipsoidCertificate.Slab(entry.inequality, entry.weight, entry.lowerBound, entry.dual));
        }
        return new EllipsoidCertificate(slabs);
    }

    /** The fields of a multiplier or a slab, as far as they were given. */
    private static final class Entry {
        @Nullable
        Inequality inequality;

        @Nullable
        Rational value;

        @Nullable
        Rational weight;

        @Nullable
        Rational lowerBound;

        @Nullable
        List<Multiplier> dual;
    }

    private Entry entry(boolean slab) throws IOException {
        String what = slab ? "a slab" : "a multiplier";
        require(JsonToken.START_OBJECT, what + " must be an object");
        Entry entry = new Entry();
        Inequality.Kind kind = null;
        String name = "";
        Side side = null;
        for (String field = nextField(); field != null; field = nextField()) {
            if (field.equals("row") || field.equals("variable")) {
                if (kind != null) {
                    throw error(what + " names either a \"row\" or a \"variable\", not both");
                }
                kind = field.equals("row") ? Inequality.Kind.ROW : Inequality.Kind.VARIABLE;
                name = text(field);
            } else if (field.equals("side")) {
                side = either(field, "lower", "upper").equals("lower") ? Side.LOWER : Side.UPPER;
            } else if (!slab && field.equals("value")) {
                entry.value = number();
            } else if (slab && field.equals("weight")) {
                entry.weight = number();
            } else if (slab && field.equals("lowerBound")) {
                entry.lowerBound = number();
            } else if (slab && field.equals("dual")) {
                entry.dual = multipliers(field);
            } else {
                json.skipChildren();
            }
        }
        entry.inequality = kind == null || side == null ? null : new Inequality(kind, name, side);
        return entry;
    }

    /** Moves to the value of the object's next field, and returns its name; null at the object's end. */
    private @Nullable String nextField() throws IOException {
        String name = json.nextFieldName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }

    /** A bare JSON number is taken too, exactly as it is written. */
    private Rational number() throws IOException {
        if (!json.currentToken().isNumeric()) {
            require(JsonToken.VALUE_STRING, "expected an exact number, such as \"10/13\"");
        }
        String text = json.getText();
        int slash = text.indexOf('/');
        try {
            if (slash > 0 && text.length() - slash == denominatorText.length() && text.endsWith(denominatorText)) {
                return NumberParser.quotient(Rational.parse(text.substring(0, slash)), denominator);
            }
            Rational value = Rational.parse(text);
            if (slash > 0) {
                denominatorText = text.substring(slash);
                denominator = Rational.parse(text.substring(slash + 1));
            }
            return value;
        } catch (NumberFormatException e) {
            throw error("" + e.getMessage());
        }
    }

    private String either(String field, String first, String second) throws IOException {
        String text = text(field);
        if (!text.equals(first) && !text.equals(second)) {
            throw error("\"" + field + "\" must be " + first + " or " + second + ", not " + quote(text));
        }
        return text;
    }

    private String text(String field) throws IOException {
        require(JsonToken.VALUE_STRING, "\"" + field + "\" must be a string");
        return json.getText();
    }

    private void require(JsonToken token, String problem) throws InputException {
        if (json.currentToken() != token) {
            throw error(problem);
        }
    }

    private InputException error(String problem) {
        return new InputException(source, Json.line(json.currentLocation()), problem);
    }
}
