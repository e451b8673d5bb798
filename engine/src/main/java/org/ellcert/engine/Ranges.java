package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.question.sensitivity.Sensitivities;
import org.ellcert.engine.internal.question.workspace.Asked;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.proof.ProvedRanges;
import org.ellcert.verify.shared.write.SensitivityFiles;

/**
 * How far variables and rows can go. The status is {@code FEASIBLE} if every bound is tight. After a limit it is {@code
 * UNKNOWN}, and the bounds that are there still hold. A model that is infeasible has none, and nor has one that is
 * unbounded if only solutions near its optimum were asked about.
 */
public final class Ranges implements Result {
    private final Asked asked;
    private final List<Inequality> sides;
    private final Sensitivities.Answer<ProvedRanges> answer;

    Ranges(Asked asked, List<Inequality> sides, Sensitivities.Answer<ProvedRanges> answer) {
        this.asked = asked;
        this.sides = sides;
        this.answer = answer;
    }

    @Override
    public Status status() {
        if (reason().isPresent()) {
            return Status.UNKNOWN;
        }
        return answer.proved().isPresent()
                ? Status.FEASIBLE
                : Statuses.of(answer.facts().verdict(Rational.ZERO));
    }

    /** Returns the ends that were asked for: variables before rows, and each lower end before its upper one. */
    public List<Inequality> sides() {
        return sides;
    }

    /** Returns what is proved about one end, if anything. */
    public Optional<Extreme> extreme(Inequality side) {
        requireNonNull(side, "side");
        return answer.proved().flatMap(proved -> proved.extreme(side));
    }

    /**
     * Returns an interval that holds the variable's value in every solution. An end is infinite if there is no bound, or
     * if none was proved; {@link #extreme} tells which.
     */
    public Interval ofVariable(String name) {
        return interval(Inequality.Kind.VARIABLE, name);
    }

    /** Returns the same for a row's activity. */
    public Interval ofRow(String name) {
        return interval(Inequality.Kind.ROW, name);
    }

    private Interval interval(Inequality.Kind kind, String name) {
        if (model().rowOf(new Inequality(kind, name, Side.LOWER)).isEmpty()) {
            throw new IllegalArgumentException("the model has no " + kind + " named " + name);
        }
        return new Interval(
                extreme(new Inequality(kind, name, Side.LOWER))
                        .flatMap(Extreme::value)
                        .orElse(null),
                extreme(new Inequality(kind, name, Side.UPPER))
                        .flatMap(Extreme::value)
                        .orElse(null));
    }

    /** Returns the optimum, if only the solutions near it were asked about. */
    public Optional<Rational> optimum() {
        return answer.facts()
                .objective()
                .filter(value -> answer.proved()
                        .flatMap(proved -> proved.certificate(List.of()).gap())
                        .isPresent());
    }

    @Override
    public Model model() {
        return asked.model();
    }

    @Override
    public List<String> leftOut() {
        return asked.leftOut();
    }

    @Override
    public Optional<String> reason() {
        return answer.reason();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(model().origin().warnings());
        optimum().ifPresent(value -> warnings.addAll(model().objective().warnings()));
        return asked.warned(warnings, answer.facts().point().isPresent());
    }

    @Override
    public void writeCertificate(Path file) throws IOException {
        if (answer.proved().isPresent()) {
            SensitivityFiles.write(
                    answer.facts().model(), answer.proved().get().certificate(sides), requireNonNull(file, "file"));
        } else {
            Asked.write(answer.facts(), file);
        }
    }

    @Override
    public String toString() {
        return status() + Caveats.of(status() == Status.INFEASIBLE, leftOut());
    }
}
