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
        Entries point = new Entries(model, lines, Kind.VARIABLE);
        if (!lines.next()) {
            throw new InputException(source, 1, "the file is empty");
        }
        Statement answer = read(lines, point, new Entries(model, lines, Kind.ROW), asRay);
        if (asRay
                && point.claims.ray().isEmpty()
                && (answer instanceof Statement.Point || answer instanceof Statement.Claim)) {
            throw new InputException(source, 0, "this file holds no ray; audit it as a solution");
        }
        return point.reading(answer);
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

    private static Statement read(Lines lines, Entries point, Entries ray, boolean asRay) throws InputException {
        String first = lines.text().strip();
        lines.repeat();
        if (first.equals("Model status")) {
            return HighsFiles.readRaw(lines, point);
        } else if (HighsFiles.opensPretty(first, lines.peek(0))) {
            return HighsFiles.readPretty(lines, point);
        } else if (HighsFiles.opensOldRaw(first)) {
            return HighsFiles.readOldRaw(lines, point);
        } else if (GlpkFiles.opensRaw(first)) {
            return GlpkFiles.readRaw(lines, point);
        } else if (first.startsWith("Problem:")) {
            return GlpkFiles.readReport(lines, point);
        } else if (first.contains(" - objective value")) {
            return ClpFile.read(lines, point);
        } else if (ExactSolverFiles.opensSoplex(first)) {
            return ExactSolverFiles.readSoplex(lines, point, ray);
        } else if (first.matches("status = [A-Z_]+")) {
            return ExactSolverFiles.readQsopt(lines, point);
        } else if (LpSolveFile.opens(first)) {
            return LpSolveFile.read(lines, point);
        } else if (first.startsWith("<?xml") || first.startsWith("<CPLEXSolution")) {
            return CplexFile.read(lines, point);
        } else if (first.matches("\\{\\s*(\".*)?")) {
            return GurobiFile.read(lines, point);
        }
        return ListFile.read(lines, asRay ? ray : point, asRay);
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
