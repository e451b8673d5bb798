package org.ellcert.verify.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Variable;

/** Models from text, and back to one line of text that a test can spell out. */
final class Texts {
    private Texts() {}

    static Model read(String name, byte[] bytes) throws InputException {
        return ModelFiles.read(new ByteArrayInputStream(bytes), name, null, NumberReading.DECIMAL);
    }

    /** Returns, say, {@code c: 2 x 1 y [1,]; x [0,]; y int [,3]}. */
    static String describe(Model model) {
        List<String> parts = new ArrayList<>();
        for (Row row : model.rows()) {
            StringBuilder text = new StringBuilder(row.name() + ":");
            for (int k = 0; k < row.terms().size(); k++) {
                text.append(" " + row.terms().coefficient(k) + " ");
                text.append(model.variables().get(row.terms().variable(k)).name());
            }
            parts.add(text + describe(row.sides()));
        }
        for (Variable variable : model.variables()) {
            parts.add(variable.name() + (variable.integer() ? " int" : "") + describe(variable.bounds()));
        }
        return String.join("; ", parts);
    }

    private static String describe(Interval sides) {
        return (" [" + sides.lower() + "," + sides.upper() + "]").replace("null", "");
    }

    static void assertRefused(String text, ModelFormat format, int line, String cause) {
        assertThatThrownBy(() -> ModelFiles.parse(text, format))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("text:" + line + ": ")
                .hasMessageContaining(cause);
    }
}
