package org.ellcert.verify.internal.read;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.proof.Evidence;
import org.ellcert.verify.shared.proof.RepairProof;

/** Reads the part of a certificate that describes a repair. */
final class RepairReader {
    private final JsonCursor cursor;
    private final JsonParser json;
    private final CertificateReader parts;

    private boolean byCount;
    private final Map<String, Rational> values = new HashMap<>();
    private final Map<Inequality, Rational> prices = new LinkedHashMap<>();
    private final List<SideChange> changes = new ArrayList<>();
    private final List<RepairProof.Obstacle> conflicts = new ArrayList<>();
    private final List<Inequality> scope = new ArrayList<>();
    private Optional<Evidence> bound = Optional.empty();

    /** Reads the object at the cursor. */
    RepairReader(JsonCursor cursor, CertificateReader parts) throws IOException {
        this.cursor = cursor;
        this.parts = parts;
        json = cursor.json;
        cursor.require(JsonToken.START_OBJECT, "\"repair\" must be an object");
        for (String field = cursor.nextField(); field != null; field = cursor.nextField()) {
            switch (field) {
                case "measure" ->
                    byCount = cursor.either(field, "amount", "count").equals("count");
                case "cost", "lower" -> values.put(field, cursor.number());
                case "prices" -> sides(field, List.of("price"), (side, numbers) -> prices.put(side, numbers.get(0)));
                case "changes" ->
                    sides(
                            field,
                            List.of("from", "to"),
                            (side, numbers) -> changes.add(new SideChange(side, numbers.get(0), numbers.get(1))));
                case "scope" -> sides(field, List.of(), (side, none) -> scope.add(side));
                case "conflicts" -> conflicts();
                case "bound" -> bound = Optional.of(parts.nested());
                default -> json.skipChildren();
            }
        }
        if (values.size() < 2) {
            throw cursor.error("a repair needs \"cost\" and \"lower\"");
        }
    }

    RepairProof proof(boolean integer, PointCertificate point) {
        return new RepairProof(
                prices,
                byCount,
                integer,
                changes,
                point,
                requireNonNull(values.get("cost")),
                requireNonNull(values.get("lower")),
                conflicts,
                scope,
                bound);
    }

    /** Reads an array of objects, each with a distinct side and the numeric fields in {@code numbered}. */
    private void sides(String array, List<String> numbered, BiConsumer<Inequality, List<Rational>> entry)
            throws IOException {
        cursor.require(JsonToken.START_ARRAY, "\"" + array + "\" must be an array");
        Set<Inequality> seen = new HashSet<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            cursor.require(JsonToken.START_OBJECT, "an entry of \"" + array + "\" must be an object");
            Map<String, String> words = new HashMap<>();
            Map<String, Rational> numbers = new HashMap<>();
            for (String field = cursor.nextField(); field != null; field = cursor.nextField()) {
                if (numbered.contains(field)) {
                    numbers.put(field, cursor.number());
                } else if (field.matches("row|variable|side")) {
                    words.put(
                            field, field.equals("side") ? cursor.either(field, "lower", "upper") : cursor.text(field));
                } else {
                    json.skipChildren();
                }
            }
            if (words.size() != 2 || !words.containsKey("side") || numbers.size() < numbered.size()) {
                throw cursor.error("an entry of \"" + array + "\" needs a \"row\" or a \"variable\", and: "
                        + Stream.concat(Stream.of("side"), numbered.stream())
                                .collect(Collectors.joining("\", \"", "\"", "\"")));
            }
            Side side = "lower".equals(words.get("side")) ? Side.LOWER : Side.UPPER;
            Inequality named = words.containsKey("row")
                    ? Inequality.ofRow(words.get("row"), side)
                    : Inequality.ofVariable(requireNonNull(words.get("variable")), side);
            if (!seen.add(named)) {
                throw cursor.error(Printable.of(named.toString()) + " appears twice in \"" + array + "\"");
            }
            entry.accept(named, numbered.stream().map(numbers::get).toList());
        }
    }

    private void conflicts() throws IOException {
        cursor.require(JsonToken.START_ARRAY, "\"conflicts\" must be an array");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            cursor.require(JsonToken.START_OBJECT, "a conflict must be an object");
            List<Inequality> members = new ArrayList<>();
            Evidence proof = null;
            for (String field = cursor.nextField(); field != null; field = cursor.nextField()) {
                if (field.equals("members")) {
                    sides(field, List.of(), (side, none) -> members.add(side));
                } else if (field.equals("proof")) {
                    proof = parts.nested();
                } else {
                    json.skipChildren();
                }
            }
            if (proof == null) {
                throw cursor.error("a conflict needs a \"proof\"");
            }
            conflicts.add(new RepairProof.Obstacle(members, proof));
        }
    }
}
