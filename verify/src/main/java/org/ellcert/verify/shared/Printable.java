package org.ellcert.verify.shared;

import java.nio.charset.StandardCharsets;

/** Users' text made safe for a terminal line or a comment: it can neither move the cursor nor start a new line. */
public final class Printable {
    private static final int MOST_QUOTED = 60;

    private Printable() {}

    /** Spells control and direction characters as their code, such as {@code <U+001B>}. */
    public static String of(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            if (isControl(character)) {
                safe.append(String.format("<U+%04X>", (int) character));
            } else {
                safe.append(character);
            }
        }
        return safe.toString();
    }

    public static boolean isControl(char character) {
        int type = Character.getType(character);
        return type == Character.CONTROL
                || type == Character.FORMAT
                || type == Character.LINE_SEPARATOR
                || type == Character.PARAGRAPH_SEPARATOR;
    }

    /** Returns the text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return "'" + of(text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text) + "'";
    }

    public static String quote(byte[] text, int start, int end) {
        return quote(new String(text, start, Math.min(end - start, 4 * MOST_QUOTED), StandardCharsets.UTF_8));
    }
}
