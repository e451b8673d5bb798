package org.ellcert.properties;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.text.OutputFile;

/** A model as text: in LP format for messages, and in MPS for other solvers. */
final class ModelText {
    /** Clp and CBC refuse a number with more digits after its point than this, or with 30 before it. */
    private static final int MOST_DECIMALS = 23;

    private static final Pattern LONG_DECIMAL =
            Pattern.compile("(?m)(?<= )-?[0-9]+\\.[0-9]{" + (MOST_DECIMALS + 1) + ",}$");

    private ModelText() {}

    static String lp(Model model) {
        return text(model, ModelFormat.LP);
    }

    /** Writes MPS in which the same exact numbers take an exponent if they are long. A name in .lp gets LP format. */
    static void write(Model model, Path file) throws IOException {
        if (!ModelFormat.ofFileName(file.toString()).equals(Optional.of(ModelFormat.MPS))) {
            ModelFiles.write(model, file);
            return;
        }
        String text = LONG_DECIMAL.matcher(text(model, ModelFormat.MPS)).replaceAll(number -> {
            BigDecimal value = new BigDecimal(number.group());
            int shift = value.scale() - Math.min(MOST_DECIMALS, value.precision() - 1);
            return value.movePointRight(shift).toPlainString() + "e" + -shift;
        });
        OutputFile.write(file, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String text(Model model, ModelFormat format) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            ModelFiles.write(model, text, format);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString(StandardCharsets.UTF_8);
    }
}
