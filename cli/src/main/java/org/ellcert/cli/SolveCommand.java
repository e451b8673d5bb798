package org.ellcert.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.LowerBound;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Start;
import org.ellcert.engine.internal.pipeline.Searches;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.internal.text.Input;
import org.ellcert.verify.internal.text.OutputFile;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Decide whether each model has a solution, with a verified proof.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert solve model.lp --certificate proof.json",
            "  ellcert solve models/*.mps.gz --json --time-limit 60 --certificate-dir proofs",
            "  ellcert solve model.mps --method sea --start two-phase --trace run.jsonl"
        })
final class SolveCommand extends ModelCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL",
            description = "MPS, LP or CSV, plain or gzip; - is standard input.")
    List<Path> models = new ArrayList<>();

    @Option(names = "--certificate", order = 1, paramLabel = "FILE", description = "Write the certificate.")
    @Nullable
    Path certificate;

    @Option(
            names = "--certificate-dir",
            order = 2,
            paramLabel = "DIR",
            description = "Write each model's certificate there, as NAME.json.")
    @Nullable
    Path certificateDirectory;

    @Option(names = "--vipr", order = 3, paramLabel = "FILE", description = "Write model and proof as VIPR.")
    @Nullable
    Path vipr;

    @Option(
            names = "--expect",
            order = 4,
            paramLabel = "feasible|infeasible",
            description = "Exit with 1 on the other verdict.")
    @Nullable
    Verdict expected;

    @Option(
            names = "--method",
            order = 5,
            paramLabel = "auto|newton|sea|oea",
            description =
                    "newton is a primal-dual interior-point method; sea and oea are Todd's standard and oblivious ellipsoid algorithms. auto is newton, unless an option below is only for sea or oea.")
    Method method = Method.AUTO;

    @Option(
            names = "--start",
            order = 6,
            paramLabel = "big-m|freund-vera|two-phase",
            description = "How sea and oea get their first ellipsoid.")
    @Nullable
    Start start;

    @Option(
            names = "--bound",
            order = 7,
            paramLabel = "best|burrell-todd",
            description = "How sea and oea derive lower bounds.")
    @Nullable
    LowerBound bound;

    @Option(names = "--no-decrease", order = 8, description = "Let sea only increase weights.")
    boolean noDecrease;

    @Option(names = "--no-acceleration", order = 9, description = "Let oea take the plain step 2/(m+1).")
    boolean noAcceleration;

    @Option(names = "--big-m", order = 9, paramLabel = "M", description = "The half-width of the first box.")
    @Nullable
    Double bigM;

    @Option(names = "--trace", order = 10, paramLabel = "FILE", description = "Record every step, for audit.")
    @Nullable
    Path trace;

    SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean takesFiles(List<Path> files) {
        models = files;
        return !files.isEmpty();
    }

    @Override
    int execute() throws Failure {
        Options options = options();
        if (models.size() > 1 && (certificate != null || vipr != null || trace != null)) {
            throw Failure.usage(
                    "--certificate, --vipr and --trace take one model; with several, use --certificate-dir");
        }
        Outputs outputs = new Outputs(models).claim(certificate).claim(vipr).claim(trace);
        List<Path> filed = certificateDirectory == null ? List.of() : claimIn(certificateDirectory, outputs);
        return Batch.run(terminal, models.size(), k -> {
            List<Path> certificates = new ArrayList<>();
            if (certificate != null) {
                certificates.add(certificate);
            }
            if (!filed.isEmpty()) {
                certificates.add(filed.get(k));
            }
            return solve(models.get(k), certificates, options);
        });
    }

    private Options options() throws Failure {
        try {
            Options options = Options.defaults()
                    .withMethod(method)
                    .withDecreaseSteps(!noDecrease)
                    .withAcceleration(!noAcceleration);
            options = start == null ? options : options.withStart(start);
            options = bound == null ? options : options.withLowerBound(bound);
            options = bigM == null ? options : options.withBigM(bigM);
            if (method == Method.AUTO && !noAcceleration && (start != null || bound != null)) {
                options = options.withMethod(Method.SEA);
            }
            return Searches.resolve(options);
        } catch (IllegalArgumentException e) {
            throw Failure.usage("" + e.getMessage());
        }
    }

    /** Returns a certificate file for each model. Models with the same name are numbered from the second on. */
    private List<Path> claimIn(Path directory, Outputs outputs) throws Failure {
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
        } catch (IOException e) {
            String cause = Files.exists(directory) ? "it is a file" : Input.describe(e);
            throw Failure.usage(directory + ": cannot be made a directory: " + cause);
        }
        Set<String> taken = new HashSet<>();
        List<Path> files = new ArrayList<>();
        for (Path model : models) {
            String stem = Outputs.isStandard(model)
                    ? "stdin"
                    : String.valueOf(model.getFileName()).replaceFirst("(?i)(\\.(mps|lp|csv))?(\\.gz)?$", "");
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            files.add(directory.resolve(name + ".json"));
            outputs.claim(files.get(files.size() - 1));
        }
        return files;
    }

    private Batch.Result solve(Path file, List<Path> certificates, Options options) {
        Supervisor supervisor = new Supervisor(timeLimit);
        SolveReport report = new SolveReport(file, json, options.method(), expected);
        try {
            return supervisor.call(() -> {
                long started = System.nanoTime();
                Model model = read(file);
                Duration reading = Duration.ofNanos(System.nanoTime() - started);
                Outcome outcome = certify(model, options.withListener(progress(file, options.method())));
                if (outcome instanceof Outcome.Decided decided) {
                    for (Path target : certificates) {
                        CertificateFiles.write(decided.certificate(), target);
                    }
                    if (vipr != null) {
                        CertificateFiles.writeVipr(decided.proof(), vipr);
                    }
                    return report.decided(decided, reading, certificates);
                }
                Outcome.Unknown unknown = (Outcome.Unknown) outcome;
                return report.unknown(model, unknown, supervisor.explain(unknown.reason()), reading);
            });
        } catch (Failure failure) {
            return report.failed(failure);
        }
    }

    private Outcome certify(Model model, Options options) throws IOException {
        if (trace == null) {
            return Ellcert.certify(model, options);
        }
        try (OutputFile file = OutputFile.create(trace)) {
            Outcome outcome = Ellcert.certify(model, options.withTrace(file.stream()));
            // A run that was stopped closes its trace too, and is the kind most worth an audit.
            file.commit();
            return outcome;
        } catch (UncheckedIOException e) {
            throw OutputFile.failure(trace, requireNonNull(e.getCause()));
        }
    }
}
