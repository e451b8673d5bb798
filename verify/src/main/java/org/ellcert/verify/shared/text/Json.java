package org.ellcert.verify.shared.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import org.ellcert.verify.shared.Printable;

/** JSON parsers within the stated limits. A key may not repeat, since readers would disagree on which one counts. */
public final class Json {
    public static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_NESTING)
                    .maxStringLength(Limits.CERTIFICATE_NUMBER)
                    .maxNumberLength(Limits.CERTIFICATE_NUMBER)
                    .maxNameLength(Limits.JSON_KEY)
                    .build())
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
            .build();

    private Json() {}

    /** Returns the cause of a syntax error, without the parser's advice to programmers. */
    public static String describe(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        if (failure instanceof JsonEOFException || message.startsWith("Unexpected end-of-input")) {
            return "the JSON ends too soon: the file is truncated";
        }
        if (failure instanceof StreamConstraintsException) {
            return "beyond a limit: " + message.replaceAll(", from `.*`", "");
        }
        return "not valid JSON: " + Printable.of(message.replaceAll("(?s)(: enable `| \\(for \\w+ starting).*", ""));
    }

    /** Returns the line of a location, or 0 if it has none. */
    public static int line(JsonLocation location) {
        return Math.max(0, location.getLineNr());
    }
}
