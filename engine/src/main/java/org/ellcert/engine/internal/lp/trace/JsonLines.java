package org.ellcert.engine.internal.lp.trace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes JSON objects, one per line, with doubles that read back to the same bits. */
final class JsonLines {
    private final JsonGenerator json;

    /** A piece of output. */
    interface Part {
        void write(JsonGenerator json) throws IOException;
    }

    JsonLines(OutputStream stream) {
        JsonFactory factory = new JsonFactoryBuilder()
                .rootValueSeparator((String) null)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try {
            json = factory.createGenerator(stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes an object with those fields, and passes it on at once: a run may be killed at any time. */
    void line(Part fields) {
        try {
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void array(JsonGenerator json, String name, double[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    static void array(JsonGenerator json, String name, int[] values) throws IOException {
        json.writeFieldName(name);
        json.writeArray(values, 0, values.length);
    }

    /** Writes the nonzero entries and their positions. */
    static void sparse(JsonGenerator json, String name, double[] values) throws IOException {
        int[] at = IntStream.range(0, values.length).filter(k -> values[k] != 0).toArray();
        json.writeFieldName(name);
        sparse(json, at, Arrays.stream(at).mapToDouble(k -> values[k]).toArray());
    }

    static void sparse(JsonGenerator json, int[] at, double[] values) throws IOException {
        json.writeStartObject();
        array(json, "index", at);
        array(json, "value", values);
        json.writeEndObject();
    }

    /** Returns a constant as the format spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
