package org.ellcert.verify.internal.read;

import static org.ellcert.verify.shared.Printable.quote;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import org.ellcert.verify.internal.kernel.sums.Unreduced;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.text.Input;
import org.ellcert.verify.shared.text.Json;
import org.jspecify.annotations.Nullable;

/** A position in a certificate's JSON, with methods that read its numbers and strings and report errors by line. */
final class JsonCursor {
    final JsonParser json;
    private final String source;

    // Most entries share one long denominator, which is then parsed and stored once.
    private String denominatorText = "";
    private Rational denominator = Rational.ONE;

    private JsonCursor(JsonParser json, String source) {
        this.json = json;
        this.source = source;
    }

    interface Reading<T> {
        T from(JsonCursor cursor) throws IOException;
    }

    /** Reads from the start of a stream, and gives every failure its place. */
    static <T> T read(InputStream stream, String source, Reading<T> reading) throws InputException {
        try (JsonParser json = Json.FACTORY.createParser(Input.text(stream))) {
            JsonCursor cursor = new JsonCursor(json, source);
            try {
                return reading.from(cursor);
            } catch (JsonProcessingException e) {
                throw cursor.error(Json.describe(e));
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw new InputException(source, 0, Input.describe(e));
        }
    }

    /** Moves to the value of the object's next field, and returns its name; null at the object's end. */
    @Nullable
    String nextField() throws IOException {
        String name = json.nextFieldName();
        if (name != null) {
            json.nextToken();
        }
        return name;
    }

    /** A bare JSON number is taken too, exactly as it is written. */
    Rational number() throws IOException {
        if (!json.currentToken().isNumeric()) {
            require(JsonToken.VALUE_STRING, "expected an exact number, such as \"10/13\"");
        }
        String text = json.getText();
        int slash = text.indexOf('/');
        try {
            if (slash > 0 && text.length() - slash == denominatorText.length() && text.endsWith(denominatorText)) {
                return Unreduced.quotient(Rational.parse(text.substring(0, slash)), denominator);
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

    String either(String field, String first, String second) throws IOException {
        String text = text(field);
        if (!text.equals(first) && !text.equals(second)) {
            throw error("\"" + field + "\" must be " + first + " or " + second + ", not " + quote(text));
        }
        return text;
    }

    boolean truth(String field) throws InputException {
        if (!json.currentToken().isBoolean()) {
            throw error("\"" + field + "\" must be true or false");
        }
        return json.currentToken() == JsonToken.VALUE_TRUE;
    }

    Side side() throws IOException {
        return either("side", "lower", "upper").equals("lower") ? Side.LOWER : Side.UPPER;
    }

    String text(String field) throws IOException {
        require(JsonToken.VALUE_STRING, "\"" + field + "\" must be a string");
        return json.getText();
    }

    void require(JsonToken token, String problem) throws InputException {
        if (json.currentToken() != token) {
            throw error(problem);
        }
    }

    InputException error(String problem) {
        return errorAt(Json.line(json.currentLocation()), problem);
    }

    InputException errorAt(int line, String problem) {
        return new InputException(source, line, problem);
    }
}
