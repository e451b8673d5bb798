package org.ellcert.engine.shared;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** How a time limit is written in messages. */
public final class Durations {
    private Durations() {}

    /** Returns the seconds as a plain decimal. */
    public static String seconds(Duration time) {
        return BigDecimal.valueOf(TimeUnit.NANOSECONDS.convert(time), 9)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Returns the reason for stopping at this limit. */
    public static String reached(Duration limit) {
        return "the time limit of " + seconds(limit) + " s was reached";
    }
}
