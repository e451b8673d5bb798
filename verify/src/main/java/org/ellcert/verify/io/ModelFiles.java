package org.ellcert.verify.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ellcert.verify.internal.read.CsvReader;
import org.ellcert.verify.internal.read.ForeignFormat;
import org.ellcert.verify.internal.read.Formats;
import org.ellcert.verify.internal.read.LpReader;
import org.ellcert.verify.internal.read.ModelDraft;
import org.ellcert.verify.internal.read.MpsReader;
import org.ellcert.verify.internal.write.CsvWriter;
import org.ellcert.verify.internal.write.LpWriter;
import org.ellcert.verify.internal.write.MpsWriter;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.shared.text.Input;
import org.ellcert.verify.shared.text.Lines;
import org.ellcert.verify.shared.text.OutputFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes models as MPS, CPLEX LP or a CSV matrix, plain or gzip. Safe from any thread; interrupting the thread
 * ends a call with a {@link java.util.concurrent.CancellationException}.
 */
public final class ModelFiles {
    private ModelFiles() {}

    /**
     * Reads a file, with its numbers as the decimals written. The reader's warnings are in {@link Model#origin()}.
     *
     * @throws InputException with file, line and cause, if it is missing, truncated, malformed or beyond a limit
     */
    public static Model read(Path file) throws IOException {
        return read(file, NumberReading.DECIMAL);
    }

    /** Reads a file, with its numbers under the given reading. */
    public static Model read(Path file, NumberReading reading) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return read(stream, file.toString(), null, reading);
        }
    }

    /**
     * Reads a stream to its end, and leaves it open.
     *
     * @param source the name to use in messages
     * @param format null to go by the extension of {@code source}, and failing that by the first line
     */
    public static Model read(InputStream stream, String source, @Nullable ModelFormat format, NumberReading reading)
            throws InputException {
        return read(stream, source, format, reading, Set.of());
    }

    /**
     * Reads a stream under the given conventions, about which there is then no warning.
     *
     * @throws IllegalArgumentException if they contradict each other
     */
    public static Model read(
            InputStream stream,
            String source,
            @Nullable ModelFormat format,
            NumberReading reading,
            Set<Convention> conventions)
            throws InputException {
        requireNonNull(stream, "stream");
        requireNonNull(source, "source");
        requireNonNull(reading, "reading");
        Lines lines = new Lines(stream, source);
        ModelDraft draft = new ModelDraft(lines, reading, conventions);
        String top = top(lines);
        int firstLine = lines.number();
        ModelFormat named =
                format != null ? format : ModelFormat.ofFileName(source).orElse(null);
        ModelFormat chosen = named != null ? named : Formats.ofFirstLine(lines);
        // Lines of numbers in another format could pass for a matrix, so they must not get to its reader.
        if (named == null && chosen == ModelFormat.CSV) {
            refuse(ForeignFormat.of(top, source), source, firstLine);
        }
        try {
            return switch (chosen) {
                case MPS -> MpsReader.read(draft, false);
                case FIXED_MPS -> MpsReader.read(draft, true);
                case LP -> LpReader.read(draft);
                case CSV -> CsvReader.read(draft);
            };
        } catch (InputException e) {
            // A reader that got as far as a row had the right format, whatever the file is called.
            String telling = format == null && !draft.hasRows() ? source : "";
            refuse(ForeignFormat.of(top, telling), source, firstLine);
            throw e;
        }
    }

    /** Returns the top of a file, and leaves its first line to be read. */
    private static String top(Lines lines) throws InputException {
        try {
            if (lines.next()) {
                lines.repeat();
                return Formats.top(lines);
            }
        } catch (InputException notText) {
            refuse(ForeignFormat.of("", lines.source()), lines.source(), 1);
            throw notText;
        }
        throw new InputException(lines.source(), 1, "the file is empty");
    }

    private static void refuse(Optional<ForeignFormat> format, String source, int line) throws InputException {
        if (format.isPresent()) {
            throw format.get().refusal(source, line);
        }
    }

    /** Reads a model from text, with its numbers as the decimals written. */
    public static Model parse(String text, ModelFormat format) throws InputException {
        requireNonNull(format, "format");
        InputStream stream = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        return read(stream, "text", format, NumberReading.DECIMAL);
    }

    /**
     * Writes a model in the format of the file's extension, compressed with gzip if that ends in {@code .gz}. A {@code .tsv} file is written with commas too. The file appears whole or
     * not at all, and reads back as the same inequalities.
     *
     * @return one note for each kind of thing that the format could not hold as it was, such as names with blanks, or
     *     that HiGHS, SCIP, CBC or GLPK will read differently
     * @throws IllegalArgumentException if the extension is unknown, or a finite side would read back as infinite
     */
    public static List<String> write(Model model, Path file) throws IOException {
        requireNonNull(model, "model");
        ModelFormat format = ModelFormat.ofFileName(file.toString())
                .orElseThrow(() -> new IllegalArgumentException(file + " must end in .mps, .lp or .csv"));
        List<String> notes = new ArrayList<>();
        OutputFile.write(file, stream -> notes.addAll(write(model, stream, format)));
        return List.copyOf(notes);
    }

    /** Writes a model to a stream and leaves that open; otherwise like {@link #write(Model, Path)}. */
    public static List<String> write(Model model, OutputStream stream, ModelFormat format) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        List<String> notes = switch (format) {
            case MPS, FIXED_MPS -> MpsWriter.write(model, out);
            case LP -> LpWriter.write(model, out);
            case CSV -> CsvWriter.write(model, out);
        };
        out.flush();
        return List.copyOf(notes);
    }
}
