package org.ellcert.verify.model;

/** Which exact value a number such as {@code 0.1} stands for. */
public enum NumberReading {
    /** The decimal as written: one tenth. */
    DECIMAL,
    /** The nearest double, which is what a floating-point solver works on. */
    DOUBLE
}
