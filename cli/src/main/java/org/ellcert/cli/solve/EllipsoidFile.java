package org.ellcert.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ellcert.cli.batch.ModelResult;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Interim;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.EllipsoidOutcome;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.FarkasCertificate;
import org.ellcert.verify.io.CertificateFiles;
import org.jspecify.annotations.Nullable;

/** The file of {@code solve --ellipsoid}: the run's empty ellipsoid, or else the usual Farkas certificate. */
record EllipsoidFile(
        Path file, FarkasCertificate farkas, @Nullable EllipsoidOutcome found) {

    /**
     * Adds the file to the conclusion about an infeasible model. The verdict is kept first, so that it stands even if
     * the search for the ellipsoid has to be abandoned.
     */
    static Conclusion<ModelResult> after(
            Conclusion<ModelResult> verdict,
            @Nullable Path file,
            Outcome outcome,
            Options options,
            Interim<ModelResult> interim,
            boolean json) {
        if (file == null) {
            return verdict;
        }
        if (!(outcome instanceof Outcome.Infeasible infeasible)) {
            return delivery -> noted(
                    verdict.deliver(delivery),
                    json,
                    null,
                    "the model was not proved infeasible",
                    "No ellipsoid was written, since the model was not proved infeasible.");
        }
        interim.keep(new EllipsoidFile(file, infeasible.certificate(), null).before(verdict, json));
        EllipsoidOutcome found = Ellcert.emptyEllipsoid(infeasible.proof().model(), options);
        return new EllipsoidFile(file, infeasible.certificate(), found).before(verdict, json);
    }

    /** The file is written first, since the verdict's conclusion reports the files that could not be written. */
    private Conclusion<ModelResult> before(Conclusion<ModelResult> verdict, boolean json) {
        return delivery -> {
            Optional<EllipsoidOutcome> run = Optional.ofNullable(found);
            Optional<Certificate> empty = run.flatMap(EllipsoidOutcome::certificate);
            boolean written = delivery.write(file, target -> CertificateFiles.write(empty.orElse(farkas), target));
            ModelResult result = verdict.deliver(delivery);
            if (empty.isPresent()) {
                return noted(
                        result,
                        json,
                        written ? file : null,
                        null,
                        "The run's ellipsoid is empty (f < 0) after "
                                + ProofText.count(run.orElseThrow().iterations(), "step")
                                + ", verified in exact arithmetic."
                                + (written ? " Ellipsoid: " + file : ""));
            }
            String why = delivery.unfinished(run.flatMap(EllipsoidOutcome::reason));
            return noted(
                    result,
                    json,
                    null,
                    why,
                    "There is no certificate with f < 0: " + why + "."
                            + (written ? " The Farkas certificate is in " + file + " instead." : ""));
        };
    }

    private static ModelResult noted(
            ModelResult result, boolean json, @Nullable Path ellipsoid, @Nullable String why, String sentence) {
        List<String> lines = json
                ? List.of(JsonLine.reopen(result.lines().get(0))
                        .put("ellipsoid", ellipsoid)
                        .put("ellipsoidReason", why)
                        .toString())
                : Stream.concat(result.lines().stream(), Stream.of(sentence)).toList();
        return new ModelResult(
                result.exitCode(),
                lines,
                result.warnings(),
                result.error(),
                result.worthRetrying(),
                result.unwritten());
    }
}
