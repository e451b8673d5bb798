package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.ellcert.engine.internal.solution.AnswerReader;
import org.ellcert.engine.internal.solution.ObjectiveClaims;
import org.ellcert.engine.internal.solution.Reading;
import org.ellcert.engine.internal.solution.Statement;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.text.Input;

/**
 * An answer as a solver's file gives it. Beside the {@link Answer}, it knows how that format rounds and what it leaves
 * out, so that {@link Ellcert#auditFile} blames no solver for the way it prints.
 */
public final class AnswerFile {
    private final Reading reading;
    private final Answer answer;

    private AnswerFile(Reading reading) {
        this.reading = reading;
        answer = toAnswer(reading.statement());
    }

    /**
     * Reads any file that {@link Answer#readSolution(Model, Path)} does.
     *
     * @throws InputException with file, line and cause, if it is malformed or has a name that the model has not
     */
    public static AnswerFile readSolution(Model model, Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return readSolution(model, stream, file.toString());
        }
    }

    /** Reads a solution from a stream, and leaves that open; {@code source} is its name in messages. */
    public static AnswerFile readSolution(Model model, InputStream stream, String source) throws InputException {
        return new AnswerFile(AnswerReader.read(model, stream, source, false));
    }

    /**
     * Reads a Farkas ray over the rows, or else an improving ray over the variables, which claims unboundedness. The stream stays open.
     *
     * @throws InputException with file, line and cause, if it is malformed or has a name that the model has not
     */
    public static AnswerFile readRay(Model model, InputStream stream, String source) throws IOException {
        return new AnswerFile(AnswerReader.readEitherRay(model, stream, source));
    }

    static AnswerFile readFarkasRay(Model model, InputStream stream, String source) throws InputException {
        return new AnswerFile(AnswerReader.read(model, stream, source, true));
    }

    /** Stands for a file that says no more than that answer does. */
    public static AnswerFile of(Model model, Answer answer) {
        return new AnswerFile(
                Reading.of(requireNonNull(model, "model"), toStatement(requireNonNull(answer, "answer"))));
    }

    /** Stands for a file that calls this point optimal. */
    public static AnswerFile ofOptimum(Model model, Map<String, Rational> point) {
        return of(model, new Answer.Point(point)).claiming(ObjectiveClaims.Kind.OPTIMAL);
    }

    /** Stands for a file that calls this point optimal, and states its objective value. */
    public static AnswerFile ofOptimum(Model model, Map<String, Rational> point, Rational objective) {
        AnswerFile file = ofOptimum(model, point);
        file.reading.claims().state(requireNonNull(objective, "objective"));
        return file;
    }

    /** Stands for a file that calls the model unbounded, and has no numbers. */
    public static AnswerFile ofUnboundedness(Model model) {
        return of(model, new Answer.Claim(Verdict.FEASIBLE)).claiming(ObjectiveClaims.Kind.UNBOUNDED);
    }

    private AnswerFile claiming(ObjectiveClaims.Kind kind) {
        reading.claims().claim(kind);
        return this;
    }

    /** Returns what the file claims about feasibility. */
    public Answer answer() {
        return answer;
    }

    Reading reading() {
        return reading;
    }

    private static Answer toAnswer(Statement statement) {
        if (statement instanceof Statement.Point point) {
            return new Answer.Point(point.values());
        }
        if (statement instanceof Statement.Ray ray) {
            return new Answer.Ray(ray.values());
        }
        return statement instanceof Statement.Claim claim
                ? new Answer.Claim(claim.verdict())
                : new Answer.NoClaim(((Statement.NoClaim) statement).status());
    }

    private static Statement toStatement(Answer answer) {
        if (answer instanceof Answer.Point point) {
            return new Statement.Point(point.values());
        }
        if (answer instanceof Answer.Ray ray) {
            return new Statement.Ray(ray.values());
        }
        return answer instanceof Answer.Claim claim
                ? new Statement.Claim(claim.verdict())
                : new Statement.NoClaim(((Answer.NoClaim) answer).status());
    }
}
