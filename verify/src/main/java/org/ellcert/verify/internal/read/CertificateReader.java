package org.ellcert.verify.internal.read;

import static java.util.Objects.requireNonNullElse;
import static org.ellcert.verify.shared.Printable.quote;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.EllipsoidCertificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.RepairProof;
import org.ellcert.verify.shared.text.Json;
import org.jspecify.annotations.Nullable;

/** Reads a certificate's JSON. It judges the form alone; whether the content proves anything is the verifier's job. */
public final class CertificateReader {
    public static final String FORMAT = "ellcert-certificate/1";

    /** The format of claims about the objective. */
    public static final String SECOND_FORMAT = "ellcert-certificate/2";

    /** The format of ranges and prices. */
    public static final String THIRD_FORMAT = "ellcert-certificate/3";

    /** Opens a certificate's bytes again from their start. */
    public interface Source {
        InputStream open() throws IOException;
    }

    private final JsonCursor cursor;
    private final JsonParser json;
    private final String source;
    private final Proof.Steps steps;

    private CertificateReader(JsonCursor cursor, String source, Proof.Steps steps) {
        this.cursor = cursor;
        json = cursor.json;
        this.source = source;
        this.steps = steps;
    }

    /**
     * Returns a {@link Certificate}, an {@link Aliases.Farkas}, an {@link ObjectiveCertificate}, a {@link RepairProof}, a {@link RangeProof}, a {@link PriceProof} or
     * a {@link Proof}. A proof's steps are skipped here, and read from {@code again} when they are checked.
     */
    public static Object read(InputStream stream, String source, Source again) throws InputException {
        return JsonCursor.read(
                stream,
                source,
                cursor -> new CertificateReader(cursor, source, StepReader.of(again, source)).certificate());
    }

    /** The fields of a certificate, as far as they were given. */
    private static final class Fields {
        String format = "";
        String verdict = "";
        int verdictLine;
        boolean integer;
        boolean hasSteps;
        Aliases aliases = Aliases.NONE;

        @Nullable
        RepairReader repair;

        @Nullable
        PointCertificate point;

        @Nullable
        PointCertificate ray;

        @Nullable
        List<Multiplier> multipliers;

        @Nullable
        EllipsoidCertificate ellipsoid;

        final Map<String, Rational> values = new HashMap<>();

        /** Ranges or prices, by the verdict that they need. */
        final Map<String, Object> sensitivities = new HashMap<>();

        /** The first error in a field of format 2 that came before the format. */
        @Nullable
        InputException deferred;
    }

    private Object certificate() throws IOException {
        if (json.nextToken() == null) {
            throw cursor.error("the file is empty");
        }
        cursor.require(JsonToken.START_OBJECT, "a certificate is a JSON object");
        Fields fields = new Fields();
        for (String field = cursor.nextField(); field != null; field = cursor.nextField()) {
            if (!readCommon(field, fields) && !readOfSecondFormat(field, fields) && !readOfThirdFormat(field, fields)) {
                json.skipChildren();
            }
        }
        if (fields.format.isEmpty() || fields.verdict.isEmpty()) {
            throw cursor.error("the certificate has no \"" + (fields.format.isEmpty() ? "format" : "verdict") + "\"");
        }
        boolean second = fields.format.equals(SECOND_FORMAT);
        if (!fields.format.equals(FORMAT) && fields.deferred != null) {
            throw fields.deferred;
        }
        Object certificate = fields.format.equals(THIRD_FORMAT)
                ? ofThirdFormat(fields)
                : second && fields.verdict.equals("repaired")
                        ? needed(fields.repair, "repair", fields)
                                .proof(fields.integer, needed(fields.point, "point", fields))
                        : second && fields.integer ? aboutIntegers(fields) : assemble(fields);
        if (json.nextToken() != null) {
            throw cursor.error("there is more text after the certificate");
        }
        return certificate instanceof FarkasCertificate proof && !fields.aliases.equals(Aliases.NONE)
                ? new Aliases.Farkas(proof, fields.aliases)
                : certificate;
    }

    private boolean readCommon(String field, Fields fields) throws IOException {
        switch (field) {
            case "format" -> {
                fields.format = cursor.text(field);
                if (!List.of(FORMAT, SECOND_FORMAT, THIRD_FORMAT).contains(fields.format)) {
                    throw cursor.error("unknown format " + quote(fields.format) + "; this release reads " + FORMAT
                            + " to " + THIRD_FORMAT);
                }
            }
            case "verdict" -> {
                fields.verdict = cursor.text(field);
                fields.verdictLine = Json.line(json.currentLocation());
            }
            case "point" -> fields.point = point(field);
            case "multipliers" -> fields.multipliers = multipliers(field);
            case "ellipsoid" -> fields.ellipsoid = ellipsoid();
            case Aliases.FIELD -> fields.aliases = Aliases.read(cursor);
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
                case "integer" -> {
                    fields.integer = json.currentToken() != JsonToken.VALUE_FALSE;
                    if (!json.currentToken().isBoolean()) {
                        throw cursor.error("\"integer\" must be true or false");
                    }
                }
                case "repair" -> fields.repair = new RepairReader(cursor, this);
                case "steps" -> fields.hasSteps = true;
                case "ray" -> fields.ray = point(field);
                case "objective", "lower", "upper" -> fields.values.put(field, cursor.number());
                default -> {
                    return false;
                }
            }
        } catch (InputException e) {
            if (!fields.format.isEmpty()) {
                throw e;
            }
            fields.deferred = requireNonNullElse(fields.deferred, e);
        }
        while (json.getParsingContext().getNestingDepth() > outside.getNestingDepth()) {
            json.nextToken();
        }
        return true;
    }

    /** The older formats ignore these fields, so in format 3 the format must come first. */
    private boolean readOfThirdFormat(String field, Fields fields) throws IOException {
        if (!fields.format.equals(THIRD_FORMAT) || !field.matches("ranges|prices")) {
            return false;
        }
        SensitivityReader reader = new SensitivityReader(cursor, this);
        fields.sensitivities.put(field, field.equals("ranges") ? reader.ranges() : reader.prices());
        return true;
    }

    private Object ofThirdFormat(Fields fields) throws InputException {
        Object content = fields.sensitivities.get(fields.verdict);
        if (content == null) {
            throw cursor.errorAt(
                    fields.verdictLine,
                    "in format 3, \"verdict\" must be ranges or prices, and a field of that name must follow \"format\"");
        }
        return content;
    }

    private Object assemble(Fields fields) throws InputException {
        boolean second = fields.format.equals(SECOND_FORMAT);
        if (!fields.verdict.matches(second ? "(in)?feasible|optimal|(un)?bounded" : "(in)?feasible")) {
            throw new InputException(
                    source,
                    fields.verdictLine,
                    "\"verdict\" must be " + (second ? "optimal, bounded, unbounded, repaired, " : "")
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

    /** Steps take the place of multipliers. A certificate may also bring those, which hold with or without integrality. */
    private Proof aboutIntegers(Fields fields) throws InputException {
        if (fields.hasSteps) {
            fields.multipliers = List.of();
        }
        Object plain = assemble(fields);
        if (plain instanceof PointCertificate point) {
            return Proof.feasible(point);
        }
        if (plain instanceof ObjectiveCertificate claim) {
            return claim.ray().isPresent()
                    ? Proof.unbounded(claim.point(), claim.ray().get())
                    : Proof.range(
                            List.of(claim.point()),
                            claim.lower(),
                            claim.upper(),
                            fields.hasSteps ? steps : new SingleSum(claim.multipliers(), Optional.of(claim)));
        }
        return Proof.infeasible(
                fields.hasSteps
                        ? steps
                        : new SingleSum(needed(fields.multipliers, "multipliers", fields), Optional.empty()));
    }

    private Rational value(String field, Fields fields) throws InputException {
        return needed(fields.values.get(field), field, fields);
    }

    private <T> T needed(@Nullable T content, String field, Fields fields) throws InputException {
        if (content == null) {
            throw cursor.error("the verdict " + fields.verdict + " needs \"" + field + "\"");
        }
        return content;
    }

    /** Reads a whole certificate from a copy of its text, since its steps are read when they are checked. */
    Evidence nested() throws IOException {
        cursor.require(JsonToken.START_OBJECT, "a certificate is a JSON object");
        String place = source + ", in the certificate from line " + Json.line(json.currentLocation());
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        try (JsonGenerator out = Json.FACTORY.createGenerator(copy)) {
            int depth = 0;
            do {
                depth += json.currentToken().isStructStart()
                        ? 1
                        : json.currentToken().isStructEnd() ? -1 : 0;
                out.copyCurrentEventExact(json);
            } while (depth > 0 && json.nextToken() != null);
        }
        byte[] text = copy.toByteArray();
        Object content = read(new ByteArrayInputStream(text), place, () -> new ByteArrayInputStream(text));
        if (content instanceof FarkasCertificate farkas) {
            return new Evidence.Farkas(farkas);
        }
        if (content instanceof ObjectiveCertificate bounds) {
            return new Evidence.Bounds(bounds);
        }
        if (content instanceof Proof proof) {
            return new Evidence.Steps(proof);
        }
        throw cursor.error("a certificate within another must prove infeasibility or a bound");
    }

    PointCertificate point(String field) throws IOException {
        cursor.require(JsonToken.START_OBJECT, "\"" + field + "\" must be an object of names and values");
        Map<String, Rational> point = new LinkedHashMap<>();
        for (String name = cursor.nextField(); name != null; name = cursor.nextField()) {
            point.put(name, cursor.number());
        }
        return new PointCertificate(point);
    }

    List<Multiplier> multipliers(String field) throws IOException {
        cursor.require(JsonToken.START_ARRAY, "\"" + field + "\" must be an array");
        List<Multiplier> multipliers = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Entry entry = entry(false);
            if (entry.inequality == null || entry.value == null) {
                throw cursor.error("a multiplier needs a \"row\" or a \"variable\", a \"side\" and a \"value\"");
            }
            multipliers.add(new Multiplier(entry.inequality, entry.value));
        }
        return multipliers;
    }

    private EllipsoidCertificate ellipsoid() throws IOException {
        cursor.require(JsonToken.START_ARRAY, "\"ellipsoid\" must be an array");
        List<EllipsoidCertificate.Slab> slabs = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            Entry entry = entry(true);
            if (entry.inequality == null || entry.weight == null || entry.lowerBound == null || entry.dual == null) {
                throw cursor.error(
                        "a slab needs a \"row\" or a \"variable\", a \"side\", a \"weight\", a \"lowerBound\""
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
        cursor.require(JsonToken.START_OBJECT, what + " must be an object");
        Entry entry = new Entry();
        Inequality.Kind kind = null;
        String name = "";
        Side side = null;
        for (String field = cursor.nextField(); field != null; field = cursor.nextField()) {
            if (field.equals("row") || field.equals("variable")) {
                if (kind != null) {
                    throw cursor.error(what + " names either a \"row\" or a \"variable\", not both");
                }
                kind = field.equals("row") ? Inequality.Kind.ROW : Inequality.Kind.VARIABLE;
                name = cursor.text(field);
            } else if (field.equals("side")) {
                side = cursor.side();
            } else if (!slab && field.equals("value")) {
                entry.value = cursor.number();
            } else if (slab && field.equals("weight")) {
                entry.weight = cursor.number();
            } else if (slab && field.equals("lowerBound")) {
                entry.lowerBound = cursor.number();
            } else if (slab && field.equals("dual")) {
                entry.dual = multipliers(field);
            } else {
                json.skipChildren();
            }
        }
        entry.inequality = kind == null || side == null ? null : new Inequality(kind, name, side);
        return entry;
    }
}
