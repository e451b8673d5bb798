package org.ellcert.verify.shared.text;

import org.ellcert.verify.internal.kernel.numerals.NumberParser;

/** What a file may hold. Each limit keeps a few bytes of input from asking for gigabytes or hours. */
public final class Limits {
    /** The characters of a number in a model. */
    public static final int MODEL_NUMBER = 100_000;

    /** The characters of a number in a certificate. The parser also limits the size of an exponent. */
    public static final int CERTIFICATE_NUMBER = NumberParser.MOST_CHARACTERS;

    /** The bytes of a line. Some tools write a whole objective on one. */
    public static final int LINE = 64 << 20;

    /** The lines of a file, whose numbers must fit an {@code int}. */
    static final int LINES = 2_000_000_000;

    /** The bytes of a key in JSON, of which the parser holds several copies. */
    static final int JSON_KEY = 4 << 20;

    /** The depth of JSON arrays and objects. */
    static final int JSON_NESTING = 100;

    /** The bytes that a gzip file may unpack to. */
    static final long DECOMPRESSED = 4L << 30;

    private Limits() {}
}
