package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Arguments;
import org.ellcert.verify.shared.text.Input;

/** What another solver says about a model, for {@link Ellcert#audit(Model, Answer)}. */
public sealed interface Answer {
    /**
     * Claims that the model is feasible, and that this point shows it.
     *
     * @param values by variable name; a missing variable is zero
     */
    record Point(Map<String, Rational> values) implements Answer {
        /** Copies the values, keeping their order. */
        public Point {
            values = Arguments.copyOf(values);
        }
    }

    /**
     * Claims that the model is infeasible, and that this Farkas ray shows it.
     *
     * @param values by row name, under either sign convention; a missing row is zero
     */
    record Ray(Map<String, Rational> values) implements Answer {
        /** Copies the values, keeping their order. */
        public Ray {
            values = Arguments.copyOf(values);
        }
    }

    /**
     * Claims a verdict without giving a point or a ray.
     *
     * @param verdict the claim
     */
    record Claim(Verdict verdict) implements Answer {
        /** Refuses null. */
        public Claim {
            requireNonNull(verdict, "verdict");
        }
    }

    /**
     * Makes no claim about feasibility, as when the solver stopped at its time limit.
     *
     * @param status the solver's own words
     */
    record NoClaim(String status) implements Answer {
        /** Refuses null. */
        public NoClaim {
            requireNonNull(status, "status");
        }
    }

    /**
     * Reads a solution file of HiGHS, GLPK, Clp, CBC, CPLEX, Gurobi, SCIP, MIPLIB, lp_solve, SoPlex or QSopt_ex, a
     * spreadsheet, or plain lines that each hold a variable and its value. The format is detected from the content.
     * Decimals are read in the same way as the model's numbers were: exactly, or as the nearest doubles.
     *
     * <p>{@link AnswerFile} reads the same files, and also keeps their precision and their claims about the objective.
     *
     * @throws InputException with the file, line and cause, if the file is malformed or uses a name that is not in the
     *     model
     */
    static Answer readSolution(Model model, Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return readSolution(model, stream, file.toString());
        }
    }

    /** Reads a solution from a stream, which stays open. Messages call the stream {@code source}. */
    static Answer readSolution(Model model, InputStream stream, String source) throws InputException {
        return AnswerFile.readSolution(model, stream, source).answer();
    }

    /**
     * Reads a Farkas ray: SoPlex's dual ray, or plain lines that each hold a row and its multiplier.
     *
     * @throws InputException with the file, line and cause, if the file is malformed or uses a name that is not in the
     *     model
     */
    static Answer readRay(Model model, Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return readRay(model, stream, file.toString());
        }
    }

    /** Reads a Farkas ray from a stream, which stays open. Messages call the stream {@code source}. */
    static Answer readRay(Model model, InputStream stream, String source) throws InputException {
        return AnswerFile.readFarkasRay(model, stream, source).answer();
    }
}
