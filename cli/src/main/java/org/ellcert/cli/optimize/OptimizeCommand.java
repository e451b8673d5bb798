package org.ellcert.cli.optimize;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.ellcert.cli.command.Batch;
import org.ellcert.cli.command.BatchCommand;
import org.ellcert.cli.command.Sightings;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find each model's optimum, or that it has none, with a verified proof.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert optimize model.lp --certificate proof.json --solution best.sol",
            "  ellcert optimize year.mps.gz --gap 1e-6 --time-limit 600",
            "  ellcert optimize models/*.mps --relax --json"
        })
public final class OptimizeCommand extends BatchCommand {
    @Option(
            names = "--solution",
            order = 4,
            paramLabel = "FILE",
            description = "Write the best point as lines of name and value, for other solvers.")
    @Nullable
    Path solution;

    @Option(
            names = "--gap",
            order = 5,
            paramLabel = "G",
            description = "Stop at proved bounds this close, relative to max(1, |objective|); 0 by default.")
    Rational gap = Rational.ZERO;

    @Option(names = "--relax", order = 6, description = "Leave out integrality.")
    boolean relax;

    public OptimizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        return forEachModel("--solution", solution, this::optimize);
    }

    private Batch.Result optimize(Path file, List<Path> certificates) {
        Supervisor supervisor = new Supervisor(timeLimit);
        Sightings seen = new Sightings();
        OptimizeReport report = new OptimizeReport(file, json, seen);
        AtomicReference<Batch.@Nullable Result> fallback = new AtomicReference<>();
        try {
            return supervisor.call(() -> {
                Model model = read(file);
                seen.read(Sightings.Size.of(model, relax ? model.relaxations() : Relaxations.beyondIntegers(model)));
                requireLinear(model);
                Options options = watched(file, seen);
                // The supervisor keeps the time. This limit only tells the engine by when to prove the bounds it has.
                Optimization result = Ellcert.optimize(
                        relax ? model.relaxed() : model,
                        gap,
                        timeLimit == null
                                ? options
                                : options.withTimeLimit(
                                        timeLimit.minus(seen.reading()).plusMillis(50)));
                seen.finished(result.statistics(), result.nodes());
                if (result.reason().isPresent()) {
                    Thread.interrupted();
                    // The bounds stand, whether or not there is time to write their files.
                    Batch.Result stopped = report.stopped(
                            result, supervisor.explain(result.reason().get()));
                    fallback.set(stopped);
                    write(model, result, certificates);
                    return stopped;
                }
                write(model, result, certificates);
                return report.decided(model, result, certificates, vipr != null);
            });
        } catch (Failure failure) {
            Batch.Result stopped = fallback.get();
            return stopped != null && failure.exitCode() == Exit.UNDECIDED ? stopped : report.failed(failure);
        }
    }

    private static void requireLinear(Model model) throws Failure {
        Optional<String> refusal = model.objective().whyUnsupported();
        if (refusal.isPresent()) {
            throw Failure.usage(
                    refusal.get() + ", and optimize takes one linear objective; solve decides feasibility without it");
        }
    }

    private void write(Model model, Optimization result, List<Path> certificates) throws IOException {
        if (solution != null && result.point().isPresent()) {
            SolutionFile.write(model, result.point().get(), solution);
        }
        write(result.infeasibility(), result.integerProof(), certificates);
        if (result.proof().isPresent()) {
            for (Path target : certificates) {
                CertificateFiles.writeObjective(result.proof().get().certificate(), target);
            }
            if (vipr != null) {
                CertificateFiles.writeObjectiveVipr(result.proof().get(), vipr);
            }
        }
    }
}
