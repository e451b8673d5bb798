package org.ellcert.properties;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;

/** A model as the text of an LP file, for messages. */
final class LpText {
    private LpText() {}

    static String of(Model model) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            ModelFiles.write(model, text, ModelFormat.LP);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString(StandardCharsets.UTF_8);
    }
}
