package org.ellcert.engine.internal.solution;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality.Kind;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.text.Lines;

/** Detects the format of a solution file from its first lines, and calls the reader for that format. */
public final class AnswerReader {
    private AnswerReader() {}

    public static Reading read(Model model, InputStream stream, String source, boolean asRay) throws InputException {
        requireNonNull(stream, "stream");
        Lines lines = new Lines(stream, requireNonNull(source, "source"));
        Notes notes = new Notes(model, lines);
        if (!lines.next()) {
            throw new InputException(source, 1, "the file is empty");
        }
        Statement answer = read(notes, new Entries(notes, Kind.ROW), asRay);
        if (asRay
                && notes.claims.ray().isEmpty()
                && (answer instanceof Statement.Point || answer instanceof Statement.Claim)) {
            throw new InputException(source, 0, "this file holds no ray; audit it as a solution");
        }
        return notes.reading(answer);
    }

    /** Reads a Farkas ray over the rows, or failing that an improving ray over the variables. */
    public static Reading readEitherRay(Model model, InputStream stream, String source) throws IOException {
        byte[] content = stream.readAllBytes();
        try {
            return read(model, new ByteArrayInputStream(content), source, true);
        } catch (InputException notOverRows) {
            Reading overVariables;
            try {
                overVariables = read(model, new ByteArrayInputStream(content), source, false);
            } catch (InputException neither) {
                throw neither.line() > notOverRows.line() ? neither : notOverRows;
            }
            if (notOverRows.line() == 0 || !(overVariables.statement() instanceof Statement.Point direction)) {
                throw notOverRows;
            }
            Reading ray = Reading.of(model, new Statement.Claim(Verdict.FEASIBLE));
            ray.claims().ray(direction.values());
            return ray;
        }
    }

    private static Statement read(Notes notes, Entries ray, boolean asRay) throws InputException {
        Lines lines = notes.lines;
        String first = lines.text().strip();
        String second = lines.peek(0);
        lines.repeat();
        if (first.equals("Model status")) {
            return HighsRaw.read(notes);
        } else if (HighsPretty.opens(first, second)) {
            return HighsPretty.read(notes);
        } else if (HighsRaw.opensOld(first)) {
            return HighsRaw.readOld(notes);
        } else if (GlpkRaw.opens(first)) {
            return GlpkRaw.read(notes);
        } else if (!asRay && GlpkRaw.opensOld(first, second, notes.point)) {
            return GlpkRaw.readOld(notes);
        } else if (first.startsWith("Problem:")) {
            return GlpkReport.read(notes);
        } else if (first.contains(" - objective value")) {
            return ClpFile.read(notes);
        } else if (SoplexFile.opens(first)) {
            return SoplexFile.read(notes, ray);
        } else if (QsoptFile.opens(first)) {
            return QsoptFile.read(notes);
        } else if (LpSolveFile.opens(first)) {
            return LpSolveFile.read(notes);
        } else if (first.startsWith("<?xml") || first.startsWith("<CPLEXSolution")) {
            return CplexFile.read(notes);
        } else if (first.matches("\\{\\s*(\".*)?")) {
            return GurobiFile.read(notes);
        }
        return ListFile.read(notes, asRay ? ray : notes.point, asRay);
    }

    /**
     * Returns the rest of the file with its blank lines restored, so that an XML or JSON parser reports the right line
     * numbers.
     */
    static String rest(Lines lines) throws InputException {
        StringBuilder text = new StringBuilder();
        for (int line = 1; lines.next(); line = lines.number()) {
            text.append("\n".repeat(lines.number() - line)).append(lines.text());
        }
        return text.toString();
    }

    /** Returns the next line that is not blank, and reports a truncated file if there is none. */
    static String nextLine(Lines lines, String expected) throws InputException {
        if (!lines.next()) {
            throw lines.error("the file ends before " + expected + ": it is truncated");
        }
        return lines.text().strip();
    }

    static String[] words(String line) {
        return line.strip().split("\\s+", -1);
    }

    static boolean isCount(String word) {
        return word.matches("[0-9]{1,9}");
    }

    static boolean isNumber(String word) {
        return word.matches("[-+]?[.,]?[0-9][0-9.,]*([eEdD][-+]?[0-9]+|/[0-9]+)?");
    }
}
