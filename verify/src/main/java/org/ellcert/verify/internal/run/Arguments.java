package org.ellcert.verify.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ellcert.verify.model.Rational;

/** The checks that public constructors share. Callers are not bound by our nullness annotations. */
public final class Arguments {
    private Arguments() {}

    /** Returns an unmodifiable copy in the same order, with no null in it. */
    public static Map<String, Rational> copyOf(Map<String, Rational> values) {
        Map<String, Rational> copy = new LinkedHashMap<>(values);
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
