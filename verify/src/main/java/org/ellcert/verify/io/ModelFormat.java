package org.ellcert.verify.io;

import java.util.Locale;
import java.util.Optional;

/** The formats of model files. Later releases may add more. */
public enum ModelFormat {
    /** MPS, fixed or free. */
    MPS,
    /**
     * MPS whose fields are read from the fixed column positions wherever a line allows it. This is for a fixed-format
     * file that could also be parsed, differently, as free MPS.
     */
    FIXED_MPS,
    /** CPLEX LP. */
    LP,
    /** A matrix with one inequality a line, over free variables. */
    CSV;

    /** Returns the format that a file's extension stands for, in any letter case and before an optional {@code .gz}. */
    public static Optional<ModelFormat> ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - ".gz".length()) : lower;
        return switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
            case ".mps", ".qps", ".rew" -> Optional.of(MPS);
            case ".lp", ".ilp", ".rlp" -> Optional.of(LP);
            case ".csv", ".tsv" -> Optional.of(CSV);
            default -> Optional.empty();
        };
    }
}
