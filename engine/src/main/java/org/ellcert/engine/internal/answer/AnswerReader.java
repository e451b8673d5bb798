package org.ellcert.engine.internal.answer;

import java.io.InputStream;
import java.util.Locale;
import org.ellcert.engine.Answer;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.internal.text.Lines;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Inequality.Kind;
import org.ellcert.verify.model.Model;

/** Tells an answer file's format from its first line, and reads the formats that are plain lists. */
public final class AnswerReader {
    private AnswerReader() {}

    public static Answer read(Model model, InputStream stream, String source, boolean asRay) throws InputException {
        Lines lines = new Lines(stream, source);
        if (!lines.next()) {
            throw new InputException(source, 1, "the file is empty");
        }
        String first = lines.text().strip();
        lines.repeat();
        Entries point = new Entries(model, lines, Kind.VARIABLE);
        Answer answer;
        if (first.equals("Model status")) {
            answer = HighsFile.read(lines, point);
        } else if (GlpkFiles.opensRaw(first)) {
            answer = GlpkFiles.readRaw(model, lines, point);
        } else if (first.startsWith("Problem:")) {
            answer = GlpkFiles.readReport(lines, point);
        } else if (first.contains(" - objective value")) {
            answer = ClpFile.read(lines, point);
        } else if (ExactSolverFiles.opensSoplex(first)) {
            answer = ExactSolverFiles.readSoplex(lines, point, new Entries(model, lines, Kind.ROW));
        } else if (first.matches("status = [A-Z_]+")) {
            answer = ExactSolverFiles.readQsopt(lines, point);
        } else {
            answer = list(lines, asRay ? new Entries(model, lines, Kind.ROW) : point, asRay);
        }
        if (asRay && (answer instanceof Answer.Point || answer instanceof Answer.Claim)) {
            throw new InputException(source, 0, "this file holds no ray; audit it as a solution");
        }
        return answer;
    }

    /** Plain pairs, with the comments and status lines that Gurobi, MIPLIB and SCIP put around them. */
    private static Answer list(Lines lines, Entries entries, boolean asRay) throws InputException {
        String status = "";
        boolean hasObjective = false;
        while (lines.next()) {
            String line = lines.text().strip();
            String lower = line.toLowerCase(Locale.ROOT);
            if (lower.equals("=infeas=") || lower.equals("solution status: infeasible")) {
                status = "infeasible";
            } else if (lower.equals("no solution available")) {
                status = status.isEmpty() ? line : status;
            } else if (lower.startsWith("=obj=") || lower.matches("(# *)?objective value *[:=].*")) {
                hasObjective = true;
            } else if (!line.startsWith("#") && !lower.startsWith("solution status:")) {
                entries.addLine(line.contains("(obj:") ? line.substring(0, line.indexOf("(obj:")) : line);
            }
        }
        if (asRay && !entries.values().isEmpty()) {
            return new Answer.Ray(entries.values());
        }
        if (!status.isEmpty()) {
            return status.equals("infeasible") ? new Answer.Claim(Verdict.INFEASIBLE) : new Answer.NoClaim(status);
        }
        if (entries.values().isEmpty() && !hasObjective) {
            throw lines.error("the file has no values");
        }
        return new Answer.Point(entries.values());
    }

    /** Returns the next line that is not blank, where the format promises one. */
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
}
