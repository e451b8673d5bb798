package org.ellcert.verify.internal.read;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Side;

/**
 * The other names that a certificate's sides and variables have in a subsystem file, whose format could not hold them
 * as they were. An alias is used only where the model lacks the name itself, and what results is checked like any other
 * certificate.
 *
 * @param sides for a side of a row, the row that it became
 */
public record Aliases(Map<Inequality, String> sides, Map<String, String> variables) {
    public static final String FIELD = "writtenAs";
    public static final Aliases NONE = new Aliases(Map.of(), Map.of());

    /** Reads the field. Older releases ignore it, so one of another shape is ignored too. */
    static Aliases read(JsonCursor cursor) throws IOException {
        Aliases aliases = new Aliases(new HashMap<>(), new HashMap<>());
        if (cursor.json.currentToken() != JsonToken.START_ARRAY) {
            cursor.json.skipChildren();
            return aliases;
        }
        while (cursor.json.nextToken() != JsonToken.END_ARRAY) {
            if (cursor.json.currentToken() == JsonToken.START_OBJECT) {
                aliases.readEntry(cursor);
            } else {
                cursor.json.skipChildren();
            }
        }
        return aliases;
    }

    private void readEntry(JsonCursor cursor) throws IOException {
        Map<String, String> entry = new HashMap<>();
        for (String field = cursor.nextField(); field != null; field = cursor.nextField()) {
            entry.put(field, cursor.json.getText());
            cursor.json.skipChildren();
        }
        String alias = entry.get("as");
        String variable = entry.get("variable");
        String row = entry.get("row");
        if (alias != null && variable != null) {
            variables.put(variable, alias);
        }
        for (Side side : Side.values()) {
            if (alias != null
                    && row != null
                    && !row.isEmpty()
                    && side.toString().equals(entry.get("side"))) {
                sides.put(new Inequality(Inequality.Kind.ROW, row, side), alias);
            }
        }
    }

    /** Returns the name that a variable has in this model. */
    String in(Model model, String variable) {
        return model.variableIndex(variable).isPresent() ? variable : variables.getOrDefault(variable, variable);
    }

    /** Returns a side under the name that it has in this model. */
    Inequality in(Model model, Inequality side) {
        if (model.rowOf(side)
                .filter(row -> row.sides().side(side.side()) != null)
                .isPresent()) {
            return side;
        }
        String name =
                side.kind() == Inequality.Kind.ROW ? sides.getOrDefault(side, side.name()) : in(model, side.name());
        return new Inequality(side.kind(), name, side.side());
    }

    /** A Farkas proof with aliases. The steps of a proof about integers look theirs up as they are replayed. */
    public record Farkas(FarkasCertificate proof, Aliases aliases) {
        /** Returns the proof under the names of this model. */
        public FarkasCertificate in(Model model) {
            return new FarkasCertificate(proof.multipliers().stream()
                    .map(multiplier -> new Multiplier(aliases.in(model, multiplier.inequality()), multiplier.value()))
                    .toList());
        }
    }
}
