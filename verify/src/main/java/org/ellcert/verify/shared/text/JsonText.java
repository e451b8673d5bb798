package org.ellcert.verify.shared.text;

import org.ellcert.verify.shared.Printable;

/** Strings as JSON. Writing needs no more than this, and loading a generator would take longer than a small solve. */
public final class JsonText {
    private JsonText() {}

    public static String quote(String text) {
        int plain = 0;
        while (plain < text.length() && isPlain(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return '"' + text + '"';
        }
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int k = 0; k < text.length(); k++) {
            char character = text.charAt(k);
            if (character == '"' || character == '\\') {
                quoted.append('\\').append(character);
            } else if (Printable.isControl(character) || Character.isSurrogate(character)) {
                quoted.append(String.format("\\u%04x", (int) character));
            } else {
                quoted.append(character);
            }
        }
        return quoted.append('"').toString();
    }

    private static boolean isPlain(char character) {
        return character >= ' ' && character <= '~' && character != '"' && character != '\\';
    }
}
