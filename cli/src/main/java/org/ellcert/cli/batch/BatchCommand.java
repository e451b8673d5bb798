package org.ellcert.cli.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ellcert.cli.cases.Case;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.command.Threads;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Options;
import org.ellcert.engine.Workspace;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.text.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that proves something about each of several models, and the files that it can write for them. */
public abstract class BatchCommand extends ModelCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL",
            description = "One or more MPS, LP or CSV files, plain or gzip. Use - for standard input.")
    private List<Path> models = new ArrayList<>();

    @Option(
            names = "--certificate",
            order = 1,
            paramLabel = "FILE",
            description = "Write the proof as a JSON certificate, which ellcert verify checks.")
    @Nullable
    private Path certificate;

    @Option(
            names = "--certificate-dir",
            order = 2,
            paramLabel = "DIR",
            description = "Write a certificate for each model into this directory, as NAME.json.")
    @Nullable
    private Path certificateDirectory;

    @Option(
            names = "--vipr",
            order = 3,
            paramLabel = "FILE",
            description = "Write the model and its proof in VIPR, the certificate format of exact SCIP.")
    @Nullable
    protected Path vipr;

    @Option(
            names = "--cases",
            order = 3,
            paramLabel = "FILE",
            description =
                    "Answer for each case in this CSV table instead. Its columns are case, name, and any of lower, upper and cost, and each line changes one row or variable of the model in one case.")
    @Nullable
    protected Path cases;

    @Mixin
    protected Threads threads = new Threads();

    protected BatchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected final boolean takesFiles(List<Path> files) {
        models = files;
        return !files.isEmpty();
    }

    /**
     * Runs the work on each model, passing it the files to which that model's certificate goes.
     *
     * @param furtherOption the name of the command's own option for an output file, which allows only one model
     * @param further the value of that option
     */
    protected final int forEachModel(
            String furtherOption, @Nullable Path further, BiFunction<Path, List<Path>, ModelResult> work)
            throws Failure {
        return forEachModel(furtherOption, Stream.ofNullable(further).toList(), work);
    }

    /** Does the same for a command that has several output files of its own. */
    protected final int forEachModel(
            String furtherOption, List<Path> further, BiFunction<Path, List<Path>, ModelResult> work) throws Failure {
        if (models.size() > 1 && (certificate != null || vipr != null || !further.isEmpty())) {
            throw Failure.usage("--certificate, --vipr and " + furtherOption
                    + " take one model; with several, use --certificate-dir");
        }
        Outputs outputs = new Outputs(inputs()).claim(certificate).claim(vipr);
        for (Path file : further) {
            outputs.claim(file);
        }
        List<Path> filed = certificateDirectory == null ? List.of() : claimIn(certificateDirectory, stems(), outputs);
        return Batch.run(terminal, models.size(), threads.count(), k -> {
            List<Path> certificates = new ArrayList<>();
            if (certificate != null) {
                certificates.add(certificate);
            }
            if (!filed.isEmpty()) {
                certificates.add(filed.get(k));
            }
            return work.apply(models.get(k), certificates);
        });
    }

    /** Writes the files of a verdict on feasibility, and returns the certificates that could be written. */
    protected final List<Path> write(Delivery delivery, Verification.Accepted proof, List<Path> certificates) {
        List<Path> written =
                delivery.writeEach(certificates, file -> CertificateFiles.write(proof.certificate(), file));
        delivery.write(vipr, file -> CertificateFiles.writeVipr(proof, file));
        return written;
    }

    /** Does the same for whichever proof is present. A bound on the objective without a verdict is not written. */
    protected final List<Path> write(
            Delivery delivery,
            Optional<Verification.Accepted> infeasibility,
            Optional<IntegerVerification> proof,
            List<Path> certificates) {
        if (proof.filter(BatchCommand::hasVerdict).isEmpty()) {
            return infeasibility
                    .map(farkas -> write(delivery, farkas, certificates))
                    .orElse(List.of());
        }
        List<Path> written = delivery.writeEach(certificates, file -> CertificateFiles.writeInteger(proof.get(), file));
        delivery.write(vipr, file -> CertificateFiles.writeIntegerVipr(proof.get(), file));
        return written;
    }

    private static boolean hasVerdict(IntegerVerification proof) {
        return proof.certificate().verdict() != IntegerVerdict.UNKNOWN;
    }

    /** Returns these options, with progress going both to the terminal and to the monitor. */
    protected final Options monitored(Path file, Options options, RunMonitor monitor) {
        Options shown = watched(file, options);
        return shown.withListener(monitor.andThen(shown.listener()));
    }

    /** Returns a certificate file for each model. Models with the same name are numbered from the second on. */
    private List<Path> claimIn(Path directory, List<String> names, Outputs outputs) throws Failure {
        Outputs.refuseStandardOutput(directory);
        try {
            if (!Files.isDirectory(directory)) {
                Files.createDirectories(directory);
            }
        } catch (IOException e) {
            String cause = Files.exists(directory) ? "it is a file" : Input.describe(e);
            throw Failure.usage(directory + ": cannot be made a directory: " + cause);
        }
        List<Path> files = new ArrayList<>();
        for (String name : names) {
            files.add(directory.resolve(name + ".json"));
            outputs.claim(files.get(files.size() - 1));
        }
        return files;
    }

    private List<String> stems() {
        return Outputs.distinct(models.stream()
                .map(model -> Outputs.isStandard(model)
                        ? "stdin"
                        : String.valueOf(model.getFileName()).replaceFirst("(?i)(\\.(mps|lp|csv))?(\\.gz)?$", ""))
                .toList());
    }

    /** Returns the files that the command reads, which no output may replace. */
    protected List<Path> inputs() {
        return Stream.concat(models.stream(), Stream.ofNullable(cases)).toList();
    }

    /** What a command asks of each case. */
    protected interface CaseQuestion {
        /** Checks the options against the model and sets up the workspace. It returns the question. */
        Function<Workspace, CaseAnswer> prepare(Workspace base) throws IOException, Failure;
    }

    /**
     * Answers for every case of the one model, and returns the highest exit code. Every line of the table is checked
     * before any search.
     *
     * @param warmUp asks the model itself, if the cases can start from that answer
     */
    protected final int forEachCase(
            boolean integrality,
            @Nullable Object expected,
            String caption,
            CaseQuestion question,
            Consumer<Workspace> warmUp)
            throws Failure {
        if (models.size() > 1 || certificate != null || vipr != null) {
            throw Failure.usage("--cases takes one model, and writes its proofs only with --certificate-dir");
        }
        Outputs outputs = new Outputs(inputs());
        Path file = models.get(0);
        int count = threads.count();
        Model model = new Supervisor(timeLimit).call(() -> read(file));
        List<Case> all = new Supervisor(timeLimit).call(() -> readCases(requireNonNull(cases), model));
        CaseRun.Settings settings = new CaseRun.Settings(
                file,
                json,
                timeLimit,
                count,
                Optional.ofNullable(expected).map(Object::toString),
                integrality,
                ProofText.leftOutOf(model, integrality));
        Workspace base = Workspace.of(model).relax(!integrality);
        CaseRun run = new CaseRun(terminal, settings, new Supervisor(timeLimit).call(() -> question.prepare(base)));
        List<Path> filed =
                certificateDirectory == null ? List.of() : claimIn(certificateDirectory, Case.fileNames(all), outputs);
        return run.run(warmed(base, file, warmUp), all, filed, caption);
    }

    /** A warm-up that fails costs only time, since each case is then solved afresh. */
    private Workspace warmed(Workspace base, Path file, Consumer<Workspace> warmUp) {
        try {
            return new Supervisor(timeLimit).call(() -> {
                Workspace warm = base.copy().options(watched(file));
                warmUp.accept(warm);
                return warm;
            });
        } catch (Failure stopped) {
            return base;
        }
    }
}
