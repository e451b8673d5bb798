package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.PriceProof;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.RangeProof;
import org.ellcert.verify.shared.text.Json;

/** Reads the parts of a certificate of format 3 that describe ranges or prices. */
final class SensitivityReader {
    private final JsonCursor cursor;
    private final JsonParser json;
    private final CertificateReader parts;

    SensitivityReader(JsonCursor cursor, CertificateReader parts) {
        this.cursor = cursor;
        this.parts = parts;
        json = cursor.json;
    }

    private interface Field {
        void read(String name) throws IOException;
    }

    private interface Item<T> {
        T read() throws IOException;
    }

    /** Reads an object whose fields are all known, since one that is ignored could be meant as part of the claim. */
    private void object(String what, List<String> known, Field field) throws IOException {
        cursor.require(JsonToken.START_OBJECT, what + " must be an object");
        for (String name = cursor.nextField(); name != null; name = cursor.nextField()) {
            if (!known.contains(name)) {
                throw cursor.error(what + " has the unknown field " + quote(name));
            }
            field.read(name);
        }
    }

    private <T> List<T> array(String field, Item<T> item) throws IOException {
        cursor.require(JsonToken.START_ARRAY, "\"" + field + "\" must be an array");
        List<T> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(item.read());
        }
        return items;
    }

    /** The fields of any of the objects, as far as they were given. */
    private final class Fields {
        final Map<String, Rational> numbers = new HashMap<>();
        final Map<String, Evidence> proofs = new HashMap<>();
        final Map<Inequality.Kind, String> names = new EnumMap<>(Inequality.Kind.class);
        final Map<String, PriceProof.Slope> slopes = new HashMap<>();
        final String what;
        final int line = Json.line(json.currentLocation());
        Optional<Side> side = Optional.empty();
        Optional<List<Multiplier>> multipliers = Optional.empty();
        Optional<PointCertificate> ray = Optional.empty();
        List<PointCertificate> points = List.of();
        List<Fields> entries = List.of();
        boolean integer;

        Fields(String what, String... known) throws IOException {
            this.what = what;
            object(what, List.of(known), this::read);
        }

        private void read(String field) throws IOException {
            switch (field) {
                case "row" -> names.put(Inequality.Kind.ROW, cursor.text(field));
                case "variable" -> names.put(Inequality.Kind.VARIABLE, cursor.text(field));
                case "side" -> side = Optional.of(cursor.side());
                case "integer" -> integer = cursor.truth(field);
                case "multipliers" -> multipliers = Optional.of(parts.multipliers(field));
                case "ray" -> ray = Optional.of(parts.point(field));
                case "points" -> points = array(field, () -> parts.point(field));
                case "optimum", "integers", "proof", "reach" -> proofs.put(field, parts.nested());
                case "below", "above" -> slopes.put(field, slope());
                case "ends" ->
                    entries = array(
                            field,
                            () -> new Fields(
                                    "an end",
                                    "row",
                                    "variable",
                                    "side",
                                    "bound",
                                    "multipliers",
                                    "proof",
                                    "ray",
                                    "point"));
                case "rows" -> entries = array(field, () -> new Fields("a row", "row", "side", "below", "above"));
                default -> numbers.put(field, cursor.number());
            }
        }

        InputException error(String problem) {
            return cursor.errorAt(line, what + " " + problem);
        }

        <T> T needed(Map<String, T> map, String field) throws InputException {
            T value = map.get(field);
            if (value == null) {
                throw error("needs \"" + field + "\"");
            }
            return value;
        }

        Inequality side() throws InputException {
            if (names.size() != 1 || side.isEmpty()) {
                throw error("needs either a \"row\" or a \"variable\", and a \"side\"");
            }
            Map.Entry<Inequality.Kind, String> name =
                    names.entrySet().iterator().next();
            return new Inequality(name.getKey(), name.getValue(), side.get());
        }

        ObjectiveCertificate linear(String field) throws InputException {
            if (needed(proofs, field) instanceof Evidence.Bounds bounds) {
                return bounds.certificate();
            }
            throw error("needs a certificate about a linear objective as \"" + field + "\"");
        }

        Proof steps(String field) throws InputException {
            if (needed(proofs, field) instanceof Evidence.Steps steps) {
                return steps.proof();
            }
            throw error("needs a certificate about integers as \"" + field + "\"");
        }
    }

    /** Reads the object at the cursor. */
    RangeProof ranges() throws IOException {
        Fields all = new Fields("\"ranges\"", "integer", "within", "optimum", "points", "ends");
        List<RangeProof.End> ends = new ArrayList<>();
        for (Fields end : all.entries) {
            ends.add(new RangeProof.End(end.side(), reason(end), point(end, all.points)));
        }
        if (!all.numbers.containsKey("within") && !all.proofs.containsKey("optimum")) {
            return new RangeProof(all.integer, Optional.empty(), ends);
        }
        Rational gap = all.needed(all.numbers, "within");
        if (gap.signum() < 0) {
            throw all.error("has a negative gap");
        }
        return new RangeProof(
                all.integer, Optional.of(new RangeProof.Within(gap, all.needed(all.proofs, "optimum"))), ends);
    }

    private static RangeProof.Reason reason(Fields end) throws InputException {
        boolean bySum = end.multipliers.isPresent() || end.numbers.containsKey("bound");
        if (Stream.of(bySum, end.ray.isPresent(), !end.proofs.isEmpty())
                        .filter(given -> given)
                        .count()
                != 1) {
            throw end.error("needs one of \"bound\" with \"multipliers\", \"proof\" and \"ray\"");
        }
        if (bySum) {
            return new RangeProof.Sum(end.needed(end.numbers, "bound"), end.multipliers.orElse(List.of()));
        }
        return end.ray.isPresent() ? new RangeProof.Ray(end.ray.get()) : new RangeProof.Steps(end.steps("proof"));
    }

    private static Optional<PointCertificate> point(Fields end, List<PointCertificate> points) throws InputException {
        Rational number = end.numbers.get("point");
        if (number == null) {
            return Optional.empty();
        }
        int index = (int) number.estimate();
        if (index < 0 || index >= points.size() || !number.equals(Rational.of(index))) {
            throw end.error("needs the number of one of the " + points.size() + " points, counted from 0");
        }
        return Optional.of(points.get(index));
    }

    /** Reads the object at the cursor. */
    PriceProof prices() throws IOException {
        Fields all = new Fields("\"prices\"", "integers", "optimum", "rows");
        List<PriceProof.RowProof> rows = new ArrayList<>();
        for (Fields row : all.entries) {
            rows.add(new PriceProof.RowProof(
                    row.side(), row.needed(row.slopes, "below"), row.needed(row.slopes, "above")));
        }
        Optional<Proof> ofIntegers =
                all.proofs.containsKey("integers") ? Optional.of(all.steps("integers")) : Optional.empty();
        try {
            return new PriceProof(ofIntegers, all.linear("optimum"), rows);
        } catch (IllegalArgumentException e) {
            throw all.error("needs the certificate of an optimum");
        }
    }

    private PriceProof.Slope slope() throws IOException {
        Fields slope = new Fields("a slope", "slope", "multipliers", "reach");
        return new PriceProof.Slope(
                Optional.ofNullable(slope.numbers.get("slope")),
                slope.multipliers.orElse(List.of()),
                slope.linear("reach"));
    }
}
