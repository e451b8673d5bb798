package org.ellcert.cli.optimize;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ellcert.cli.batch.BatchCommand;
import org.ellcert.cli.batch.ModelResult;
import org.ellcert.cli.batch.RunMonitor;
import org.ellcert.cli.batch.RunReport;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Method;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description = "Find each model's exact optimum, or that it is infeasible or unbounded, and prove it.",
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
            description =
                    "Write the best solution found, with a variable's name and value on each line, as HiGHS and SCIP read it.")
    @Nullable
    Path solution;

    @Option(
            names = "--gap",
            order = 5,
            paramLabel = "G",
            description =
                    "Stop when the proved lower and upper bounds differ by at most G times max(1, |objective|). The default, 0, asks for the exact optimum.")
    Rational gap = Rational.ZERO;

    @Option(names = "--relax", order = 6, description = "Ignore integrality, and solve the LP relaxation.")
    boolean relax;

    public OptimizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        return forEachModel("--solution", solution, this::optimize);
    }

    private ModelResult optimize(Path file, List<Path> certificates) {
        Supervisor supervisor = new Supervisor(timeLimit);
        RunMonitor monitor = new RunMonitor(timeLimit);
        OptimizeReport report = new OptimizeReport(new RunReport(file, json, Method.AUTO, monitor));
        try {
            return supervisor.prove(interim -> {
                Model model = read(file);
                List<String> leftOut = ProofText.leftOutOf(model, !relax);
                monitor.read(model, leftOut);
                requireLinear(model);
                Options options = withTimeLeft(watched(file), monitor.reading());
                LongOptimum notice = new LongOptimum(terminal, name(file), options.listener());
                Optimization result = Ellcert.optimize(
                        relax ? model.relaxed() : model,
                        gap,
                        options.withListener(monitor.andThen(notice::showPhase)).withOptimumListener(progress -> {
                            interim.keep(delivery -> report.stopped(
                                            progress.soFar(),
                                            leftOut,
                                            new Failure(
                                                    Exit.UNDECIDED,
                                                    delivery.unfinished(
                                                            progress.soFar().reason())),
                                            write(delivery, model, progress.soFar(), certificates))
                                    .after(delivery, json));
                            notice.show(progress);
                        }));
                monitor.finished(result.statistics(), result.nodes());
                Optional<Failure> limit = result.reason().map(supervisor::undecided);
                return delivery -> {
                    List<Path> written = write(delivery, model, result, certificates);
                    return limit.map(failure -> report.stopped(result, leftOut, failure, written))
                            .orElseGet(() -> report.decided(model, result, written, vipr != null, solution))
                            .after(delivery, json);
                };
            });
        } catch (Failure failure) {
            return report.failed(failure);
        }
    }

    private static void requireLinear(Model model) throws Failure {
        Optional<String> refusal = model.objective().whyUnsupported();
        if (refusal.isPresent()) {
            throw Failure.usage(
                    refusal.get() + ", and optimize takes one linear objective; solve decides feasibility without it");
        }
    }

    /** Writes all files, and returns the certificates among them. */
    private List<Path> write(Delivery delivery, Model model, Optimization result, List<Path> certificates) {
        result.point().ifPresent(point -> delivery.write(solution, file -> SolutionFile.write(model, point, file)));
        if (result.proof().isEmpty()) {
            return write(delivery, result.infeasibility(), result.integerProof(), certificates);
        }
        ObjectiveVerification proof = result.proof().get();
        List<Path> written =
                delivery.writeEach(certificates, file -> CertificateFiles.writeObjective(proof.certificate(), file));
        delivery.write(vipr, file -> CertificateFiles.writeObjectiveVipr(proof, file));
        return written;
    }
}
