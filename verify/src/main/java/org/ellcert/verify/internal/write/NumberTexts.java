package org.ellcert.verify.internal.write;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** Exact numbers as text, one after the other. Long ones take quadratic time each, so they are printed on all cores. */
final class NumberTexts {
    /** From here on, a fraction is not reduced, and its denominator is printed once for all that share it. */
    private static final int LONG_BITS = 1024;

    private static final int BATCH = 256;

    private final List<Rational> values;
    private final Deque<String> ready = new ArrayDeque<>();
    private final Map<BigInteger, String> denominators = new ConcurrentHashMap<>();
    private int printed;

    NumberTexts(Collection<Rational> values) {
        this.values = List.copyOf(values);
    }

    String next() {
        if (ready.isEmpty()) {
            List<Rational> batch = values.subList(printed, Math.min(values.size(), printed + BATCH));
            printed += batch.size();
            long bits = 0;
            for (Rational value : batch) {
                bits += value.numerator().bitLength();
            }
            if (denominators.size() > BATCH) {
                denominators.clear();
            }
            Thread owner = Thread.currentThread();
            ready.addAll((bits > BATCH * LONG_BITS ? batch.parallelStream() : batch.stream())
                    .map(value -> text(value, owner))
                    .toList());
        }
        return ready.remove();
    }

    private String text(Rational value, Thread owner) {
        Checkpoint.poll(owner);
        return value.denominator().bitLength() <= LONG_BITS
                ? value.toString()
                : value.numerator() + "/" + denominators.computeIfAbsent(value.denominator(), BigInteger::toString);
    }
}
