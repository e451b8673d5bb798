package org.ellcert.cli.report;

import org.ellcert.verify.shared.Printable;

/** Text made safe for a page. */
final class Html {
    private Html() {}

    /** Returns text that stays text, between tags and in quoted attributes alike. */
    static String escape(String text) {
        return Printable.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }
}
