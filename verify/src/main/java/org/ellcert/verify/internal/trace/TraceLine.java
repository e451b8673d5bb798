package org.ellcert.verify.internal.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.shared.Printable;

/** One JSON object of a trace. Asking for a field that is missing or malformed gives an error at its line. */
record TraceLine(String source, int number, Map<String, Object> fields) {
    boolean has(String name) {
        return fields.containsKey(name);
    }

    InputException error(String problem) {
        return new InputException(source, number, problem);
    }

    private <T> T get(String name, Class<T> type, String expected) throws InputException {
        Object value = fields.get(name);
        if (!type.isInstance(value)) {
            throw error("\"" + name + "\" " + (value == null ? "is missing" : "must be " + expected));
        }
        return type.cast(value);
    }

    String text(String name) throws InputException {
        return get(name, String.class, "a string");
    }

    /** Returns a string that must be one of the given words. */
    String word(String name, String... words) throws InputException {
        String text = text(name);
        if (!List.of(words).contains(text)) {
            throw error(
                    "\"" + name + "\" must be one of " + String.join(", ", words) + ", not " + Printable.quote(text));
        }
        return text;
    }

    double value(String name) throws InputException {
        return get(name, Double.class, "a number");
    }

    int index(String name, int size) throws InputException {
        return integer(name, value(name), 0, size);
    }

    private int integer(String name, double value, int from, int to) throws InputException {
        if (value != Math.rint(value) || value < from || value >= to) {
            throw error("\"" + name + "\" has " + value + ", which is not an integer from " + from + " to " + (to - 1));
        }
        return (int) value;
    }

    double[] values(String name) throws InputException {
        return get(name, double[].class, "an array of numbers");
    }

    double[] values(String name, int length) throws InputException {
        double[] values = values(name);
        if (values.length != length) {
            throw error("\"" + name + "\" has " + values.length + " entries instead of " + length);
        }
        return values;
    }

    int[] integers(String name, int from, int to) throws InputException {
        double[] values = values(name);
        int[] integers = new int[values.length];
        for (int k = 0; k < values.length; k++) {
            integers[k] = integer(name, values[k], from, to);
        }
        return integers;
    }

    TraceLine object(String name) throws InputException {
        return get(name, TraceLine.class, "an object");
    }

    /** Returns an array of objects; none if the field is missing. */
    List<TraceLine> objects(String name) throws InputException {
        return !has(name) || (fields.get(name) instanceof double[] empty && empty.length == 0)
                ? List.of()
                : List.of(get(name, TraceLine[].class, "an array of objects"));
    }

    /** Reads this object as a sparse vector of the given length. */
    Sparse sparse(int length) throws InputException {
        int[] index = integers("index", 0, length);
        double[] value = values("value", index.length);
        if (Arrays.stream(index).distinct().count() < index.length) {
            throw error("a sparse vector has an index twice");
        }
        return new Sparse(index, value);
    }
}
