package org.ellcert.verify.shared.text;

/** What a file may hold. Each limit keeps a few bytes of input from asking for gigabytes or hours. */
public final class Limits {
    /** The size of a written exponent: {@code 5e999999999} would be an integer of 400 MB. */
    public static final int EXPONENT = 10_000;

    /** The characters of a number in a model. */
    public static final int MODEL_NUMBER = 100_000;

    /** The characters of a number in a certificate, where a dense model of 1,000 variables needs some 40,000. */
    public static final int CERTIFICATE_NUMBER = 20_000_000;

    /** The bytes of a line. Some tools write a whole objective on one. */
    public static final int LINE = 64 << 20;

    /** The lines of a file, whose numbers must fit an {@code int}. */
    public static final int LINES = 2_000_000_000;

    /** The depth of JSON arrays and objects. */
    public static final int JSON_NESTING = 100;

    /** The bytes that a gzip file may unpack to. */
    public static final long DECOMPRESSED = 4L << 30;

    private Limits() {}
}
