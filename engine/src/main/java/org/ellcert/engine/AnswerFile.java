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
 * The content of a solver's solution file. Besides the {@link Answer}, it holds the file's claims about the objective,
 * the precision of its format and what that format leaves out, so that {@link Ellcert#auditFile} does not blame a
 * solver for the way it prints numbers.
 */
public final class AnswerFile {
    private final Reading reading;
    private final Answer answer;

    private AnswerFile(Reading reading) {
        this.reading = reading;
        answer = toAnswer(reading.statement());
    }

    /**
     * Reads a file in any of the formats of {@link Answer#readSolution(Model, Path)}.
     *
     * @throws InputException with the file, line and cause, if the file is malformed or uses a name that is not in the
     *     model
     */
    public static AnswerFile readSolution(Model model, Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return readSolution(model, stream, file.toString());
        }
    }

    /** Reads a solution from a stream, which stays open. Messages call the stream {@code source}. */
    public static AnswerFile readSolution(Model model, InputStream stream, String source) throws InputException {
        return new AnswerFile(AnswerReader.read(model, stream, source, false));
    }

    /**
     * Reads a ray from a stream, which stays open. Values for rows are a Farkas ray, which claims infeasibility. Values
     * for variables are an improving direction, which claims unboundedness.
     *
     * @throws InputException with the file, line and cause, if the file is malformed or uses a name that is not in the
     *     model
     */
    public static AnswerFile readRay(Model model, InputStream stream, String source) throws IOException {
        return new AnswerFile(AnswerReader.readEitherRay(model, stream, source));
    }

    static AnswerFile readFarkasRay(Model model, InputStream stream, String source) throws InputException {
        return new AnswerFile(AnswerReader.read(model, stream, source, true));
    }

    /** Wraps an answer whose numbers are exact, and which makes no claim about the objective. */
    public static AnswerFile of(Model model, Answer answer) {
        return new AnswerFile(
                Reading.of(requireNonNull(model, "model"), toStatement(requireNonNull(answer, "answer"))));
    }

    /** Returns the claim that the point is optimal. */
    public static AnswerFile ofOptimum(Model model, Map<String, Rational> point) {
        return of(model, new Answer.Point(point)).claiming(ObjectiveClaims.Kind.OPTIMAL);
    }

    /** Returns the claim that the point is optimal, and has the given objective value. */
    public static AnswerFile ofOptimum(Model model, Map<String, Rational> point, Rational objective) {
        AnswerFile file = ofOptimum(model, point);
        file.reading.claims().state(requireNonNull(objective, "objective"));
        return file;
    }

    /** Returns the claim that the model is unbounded, without a point or a ray. */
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
