package org.ellcert.verify.shared;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The checks that public constructors share. Callers are not bound by our nullness annotations. */
public final class Arguments {
    private Arguments() {}

    /** Returns an unmodifiable copy in the same order, with no null in it. */
    public static <V> Map<String, V> copyOf(Map<String, V> values) {
        Map<String, V> copy = new LinkedHashMap<>(values);
        copy.forEach((name, value) -> {
            requireNonNull(name, "a name is null");
            if (value == null) {
                throw new NullPointerException("the value of " + name + " is null");
            }
        });
        return Collections.unmodifiableMap(copy);
    }

    public static void requireNonnegative(long value, String what) {
        if (value < 0) {
            throw new IllegalArgumentException(what + " cannot be negative: " + value);
        }
    }
}
