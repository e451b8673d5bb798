package org.ellcert.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Options;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.shared.text.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that proves something about each of several models, and the files that it can write for them. */
public abstract class BatchCommand extends ModelCommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "MODEL",
            description = "MPS, LP or CSV, plain or gzip; - is standard input.")
    public List<Path> models = new ArrayList<>();

    @Option(names = "--certificate", order = 1, paramLabel = "FILE", description = "Write the certificate.")
    @Nullable
    public Path certificate;

    @Option(
            names = "--certificate-dir",
            order = 2,
            paramLabel = "DIR",
            description = "Write each model's certificate there, as NAME.json.")
    @Nullable
    public Path certificateDirectory;

    @Option(names = "--vipr", order = 3, paramLabel = "FILE", description = "Write model and proof as VIPR.")
    @Nullable
    public Path vipr;

    public BatchCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public final boolean takesFiles(List<Path> files) {
        models = files;
        return !files.isEmpty();
    }

    /** Runs the work on each model, with the files for its certificate. {@code further} is the command's own output file. */
    public final int forEachModel(
            String furtherOption, @Nullable Path further, BiFunction<Path, List<Path>, Batch.Result> work)
            throws Failure {
        if (models.size() > 1 && (certificate != null || vipr != null || further != null)) {
            throw Failure.usage("--certificate, --vipr and " + furtherOption
                    + " take one model; with several, use --certificate-dir");
        }
        Outputs outputs = new Outputs(models).claim(certificate).claim(vipr).claim(further);
        List<Path> filed = certificateDirectory == null ? List.of() : claimIn(certificateDirectory, outputs);
        return Batch.run(terminal, models.size(), k -> {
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

    /** Writes the files of a verdict on feasibility. */
    public final void write(Verification.Accepted proof, List<Path> certificates) throws IOException {
        for (Path target : certificates) {
            CertificateFiles.write(proof.certificate(), target);
        }
        if (vipr != null) {
            CertificateFiles.writeVipr(proof, vipr);
        }
    }

    /** Writes the files of whichever proof there is about a model with integers. A bound alone has no file. */
    public final void write(
            Optional<Verification.Accepted> infeasibility, Optional<IntegerVerification> proof, List<Path> certificates)
            throws IOException {
        if (infeasibility.isPresent()) {
            write(infeasibility.get(), certificates);
        }
        if (proof.isPresent() && proof.get().certificate().verdict() != IntegerVerdict.UNKNOWN) {
            for (Path target : certificates) {
                CertificateFiles.writeInteger(proof.get(), target);
            }
            if (vipr != null) {
                CertificateFiles.writeIntegerVipr(proof.get(), vipr);
            }
        }
    }

    /** Returns options that keep the terminal and the sightings up to date. */
    public final Options watched(Path file, Sightings seen) {
        return Options.defaults().withListener(seen.andThen(progress(file))).withTreeListener(treeProgress(file));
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
}
