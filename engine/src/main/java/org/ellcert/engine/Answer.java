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
     * Claims a verdict, with no numbers to show for it.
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
     * Says nothing on feasibility, as after a time limit.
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
     * spreadsheet, or plain lines of a variable and its value. Decimals are read as the model's numbers were. {@link
     * AnswerFile} reads the same, and also keeps how the format rounds.
     *
     * @throws InputException with file, line and cause, if it is malformed or has a name that the model has not
     */
    static Answer readSolution(Model model, Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return readSolution(model, stream, file.toString());
        }
    }

    /** Reads a solution from a stream, and leaves that open; {@code source} is its name in messages. */
    static Answer readSolution(Model model, InputStream stream, String source) throws InputException {
        return AnswerFile.readSolution(model, stream, source).answer();
    }

    /**
     * Reads SoPlex's dual ray, or plain lines of a row and its multiplier.
     *
     * @throws InputException with file, line and cause, if it is malformed or has a name that the model has not
     */
    static Answer readRay(Model model, Path file) throws IOException {
        try (InputStream stream = Input.open(file)) {
            return readRay(model, stream, file.toString());
        }
    }

    /** Reads a ray from a stream, and leaves that open; {@code source} is its name in messages. */
    static Answer readRay(Model model, InputStream stream, String source) throws InputException {
        return AnswerFile.readFarkasRay(model, stream, source).answer();
    }
}
