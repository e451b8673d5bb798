package org.ellcert.cli.terminal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.ellcert.verify.Multiplier;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.shared.text.JsonText;
import org.jspecify.annotations.Nullable;

/** One JSON object on one line, with its fields in the order they were put. */
public final class JsonLine {
    private final StringBuilder fields = new StringBuilder();

    /**
     * Adds a field. Booleans, numbers, lists, multipliers and other objects keep their shape, a duration becomes
     * seconds, and anything else, exact numbers included, becomes a string.
     */
    public JsonLine put(String name, @Nullable Object value) {
        fields.append(fields.isEmpty() ? "" : ", ").append(JsonText.quote(name)).append(": ");
        append(value);
        return this;
    }

    /** Returns an object that has the fields of a finished line, and can take more. */
    public static JsonLine reopen(String line) {
        JsonLine object = new JsonLine();
        object.fields.append(line, 1, line.length() - 1);
        return object;
    }

    /** Returns an object that names a side. */
    public static JsonLine of(Inequality side) {
        return new JsonLine().put(spelling(side.kind()), side.name()).put("side", side.side());
    }

    private void append(@Nullable Object value) {
        if (value == null || value instanceof Boolean || value instanceof Number || value instanceof JsonLine) {
            fields.append(value);
        } else if (value instanceof Duration time) {
            fields.append(BigDecimal.valueOf(time.toNanos() / 1000, 6).toPlainString());
        } else if (value instanceof Multiplier multiplier) {
            fields.append(of(multiplier.inequality()).put("value", multiplier.value()));
        } else if (value instanceof Inequality side) {
            fields.append(of(side));
        } else if (value instanceof List<?> items) {
            fields.append('[');
            for (int k = 0; k < items.size(); k++) {
                fields.append(k == 0 ? "" : ", ");
                append(items.get(k));
            }
            fields.append(']');
        } else {
            fields.append(JsonText.quote(value instanceof Enum<?> constant ? spelling(constant) : value.toString()));
        }
    }

    /** Returns a constant as the command line and JSON spell it, such as {@code big-m}. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return "{" + fields + "}";
    }
}
