package org.ellcert.engine;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ellcert.engine.internal.question.optimize.Duals;
import org.ellcert.engine.internal.question.sensitivity.Sensitivities;
import org.ellcert.verify.Ranging;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.write.SensitivityFiles;

/**
 * An optimum with its shadow prices and reduced costs, and with the slopes of chosen rows. With integers, all of those
 * belong to the linear program that has the integer variables fixed as in the solution.
 */
public final class Prices implements Result {
    private final Optimization optimization;
    private final List<String> rows;
    private final Sensitivities.Answer<Sensitivities.Prices> answer;

    Prices(Optimization optimization, List<String> rows, Sensitivities.Answer<Sensitivities.Prices> answer) {
        this.optimization = optimization;
        this.rows = rows;
        this.answer = answer;
    }

    /** Returns the model's optimum. It stands even if a limit came before the prices. */
    public Optimization optimization() {
        return optimization;
    }

    /** Returns one set of shadow prices by row, without the zeros. {@link #rangings} tells whether there are others. */
    public Optional<Map<String, Rational>> ofRows() {
        return answer.proved().map(prices -> Duals.of(prices.linear(), Inequality.Kind.ROW));
    }

    /** Returns the reduced costs that go with those, by variable and without the zeros. */
    public Optional<Map<String, Rational>> reducedCosts() {
        return answer.proved().map(prices -> Duals.of(prices.linear(), Inequality.Kind.VARIABLE));
    }

    /** Returns the slopes of the rows that were asked for, in that order. After a limit, some may be missing. */
    public List<Ranging> rangings() {
        return rows.stream()
                .flatMap(
                        row -> answer.proved().flatMap(prices -> prices.slopes().ranging(row)).stream())
                .toList();
    }

    @Override
    public Status status() {
        return optimization.status();
    }

    @Override
    public Model model() {
        return optimization.model();
    }

    @Override
    public List<String> leftOut() {
        return optimization.leftOut();
    }

    @Override
    public Optional<String> reason() {
        return answer.reason();
    }

    @Override
    public List<String> warnings() {
        return optimization.warnings();
    }

    @Override
    public void writeCertificate(Path file) throws IOException {
        if (answer.proved().isPresent()) {
            SensitivityFiles.write(
                    answer.facts().model(),
                    answer.proved().get().slopes().certificate(rows),
                    requireNonNull(file, "file"));
        } else {
            optimization.writeCertificate(file);
        }
    }

    @Override
    public String toString() {
        return optimization + (rangings().isEmpty() ? "" : ": " + rangings());
    }
}
