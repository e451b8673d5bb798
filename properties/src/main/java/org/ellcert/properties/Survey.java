package org.ellcert.properties;

import java.util.List;

/**
 * What the {@link OptimizerContract} found on many models.
 *
 * @param tries how many models were tried; fewer than asked for after repeated hangs or an interruption
 * @param undecided on how many of those the solver made no claim that could be judged
 * @param faults one shrunk fault for each group of repeats
 */
public record Survey(int tries, int undecided, List<Fault> faults) {
    /** Copies the list, and refuses counts that do not fit. */
    public Survey {
        faults = List.copyOf(faults);
        if (undecided < 0 || undecided > tries) {
            throw new IllegalArgumentException(undecided + " of " + tries + " tries cannot be undecided");
        }
    }
}
