package org.ellcert.verify.internal.trace;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.text.Input;
import org.ellcert.verify.shared.text.Json;
import org.jspecify.annotations.Nullable;

/** Reads a trace one line at a time, and tells a trace that was cut off from one that is malformed. */
final class TraceReader {
    private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");

    private final String source;
    private final JsonParser json;
    private boolean exhausted;
    private boolean endsInPartialLine;

    TraceReader(InputStream stream, String source) throws InputException {
        this.source = source;
        try {
            json = Json.FACTORY.createParser(new FilterInputStream(Input.text(stream)) {
                @Override
                public int read(byte[] target, int offset, int length) throws IOException {
                    int read = super.read(target, offset, length);
                    exhausted = read < 0;
                    return read;
                }
            });
        } catch (IOException e) {
            throw new InputException(source, 0, Input.describe(e));
        }
    }

    /** Returns the next whole line, or null if there is none. */
    @Nullable
    TraceLine next() throws InputException {
        try {
            JsonToken token = json.nextToken();
            if (token != null && token != JsonToken.START_OBJECT) {
                throw error("each line of a trace is a JSON object");
            }
            return token == null ? null : object();
        } catch (JsonProcessingException e) {
            if (exhausted) {
                endsInPartialLine = true;
                return null;
            }
            throw error(Json.describe(e));
        } catch (EOFException truncatedGzip) {
            return null;
        } catch (InputException e) {
            throw e;
        } catch (IOException e) {
            throw error(Input.describe(e));
        }
    }

    /** Returns whether no further line follows, whole or partial. */
    boolean isAtEnd() throws InputException {
        return next() == null && !endsInPartialLine;
    }

    InputException error(String problem) {
        return new InputException(source, Json.line(json.currentLocation()), problem);
    }

    private TraceLine object() throws IOException {
        TraceLine line = new TraceLine(source, Json.line(json.currentLocation()), new HashMap<>());
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            line.fields().put(name, value());
        }
        return line;
    }

    private Object value() throws IOException {
        if (json.currentToken() == JsonToken.START_OBJECT) {
            return object();
        }
        if (json.currentToken() == JsonToken.START_ARRAY) {
            return array();
        }
        return isNumber() ? (Object) number() : json.getText();
    }

    private boolean isNumber() throws IOException {
        return json.currentToken().isNumeric()
                || (json.currentToken() == JsonToken.VALUE_STRING && NOT_FINITE.contains(json.getText()));
    }

    private double number() throws IOException {
        return json.currentToken().isNumeric() ? json.getDoubleValue() : Double.parseDouble(json.getText());
    }

    /** Returns numbers, or objects, or else something that no field accepts. */
    private Object array() throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        List<Object> others = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (isNumber()) {
                numbers.add(number());
            } else {
                others.add(value());
            }
        }
        double[] values = numbers.build().toArray();
        if (others.isEmpty()) {
            return values;
        }
        return values.length == 0 && others.stream().allMatch(TraceLine.class::isInstance)
                ? others.toArray(new TraceLine[0])
                : others;
    }
}
