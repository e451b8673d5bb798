package org.ellcert.cli.optimize;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ellcert.cli.batch.BatchCommand;
import org.ellcert.cli.batch.CaseAnswer;
import org.ellcert.cli.batch.ModelResult;
import org.ellcert.cli.batch.RunMonitor;
import org.ellcert.cli.batch.RunReport;
import org.ellcert.cli.command.NamePattern;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerFile;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Method;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.engine.Prices;
import org.ellcert.engine.Workspace;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.shared.model.Relaxations;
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
            "  ellcert optimize model.lp --values --prices 'demand*'",
            "  ellcert optimize cell.lp --cases knockouts.csv",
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

    @Option(
            names = "--values",
            order = 7,
            description =
                    "List every nonzero value, shadow price and reduced cost. With integers, the last two are those of the LP that has the integers fixed.")
    boolean values;

    @Option(
            names = "--prices",
            order = 8,
            paramLabel = "PATTERN",
            description =
                    "For the rows whose names match, prove the optimum's slopes as the right-hand side falls and rises, and how far each holds. May be repeated.")
    List<String> priced = new ArrayList<>();

    @Option(
            names = "--expect",
            order = 9,
            paramLabel = "optimal|bounded|unbounded|infeasible",
            description = "Exit with code 1 if a model has another verdict. An exact optimum counts as bounded too.")
    @Nullable
    ObjectiveVerdict expected;

    @Option(
            names = "--hint",
            order = 10,
            paramLabel = "FILE",
            description = "Start from the point in this solution file, in any format that audit reads.")
    @Nullable
    Path hint;

    public OptimizeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        if (expected == ObjectiveVerdict.UNKNOWN) {
            throw Failure.usage("--expect takes optimal, bounded, unbounded or infeasible");
        }
        if (cases == null) {
            int count = threads.count();
            return forEachModel("--solution", solution, (file, certificates) -> optimize(file, certificates, count));
        }
        if (solution != null) {
            throw Failure.usage("--solution takes one model without --cases; --values gives each case's point");
        }
        return forEachCase(!relax, expected, "objective", this::prepare, this::warmUp);
    }

    @Override
    protected List<Path> inputs() {
        return Stream.concat(super.inputs().stream(), Stream.ofNullable(hint)).toList();
    }

    private Function<Workspace, CaseAnswer> prepare(Workspace base) throws IOException, Failure {
        requireLinear(base.model(), "optimize");
        terminal.warn(base.model().objective().warnings());
        List<String> rows = pricedRows(base.model());
        hinted(base);
        return workspace -> OptimizeReport.ofCase(ask(workspace, rows));
    }

    private void warmUp(Workspace base) {
        if (Methods.optimizesWarm(relax ? base.model().relaxed() : base.model(), gap)) {
            base.optimize(gap);
        }
    }

    private List<String> pricedRows(Model model) throws Failure {
        for (String pattern : priced) {
            if (NamePattern.names(model, Inequality.Kind.ROW, "--prices", List.of(pattern))
                    .isEmpty()) {
                throw Failure.usage(
                        "--prices '" + pattern + "' matches no row; --values gives the variables' reduced costs");
            }
        }
        return NamePattern.names(model, Inequality.Kind.ROW, "--prices", priced);
    }

    private Workspace hinted(Workspace workspace) throws IOException, Failure {
        if (hint == null) {
            return workspace;
        }
        try (InputStream stream = open(hint)) {
            if (AnswerFile.readSolution(workspace.model(), stream, name(hint)).answer() instanceof Answer.Point point) {
                return workspace.hint(point.values());
            }
        }
        throw Failure.usage(name(hint) + ": there is no point in it to take as a hint");
    }

    private boolean needsPrices(Model model) {
        return !priced.isEmpty() || (values && !relax && Relaxations.hasIntegers(model));
    }

    private Extras ask(Workspace workspace, List<String> rows) {
        Model model = workspace.model();
        if (!needsPrices(model)) {
            return new Extras(workspace.optimize(gap), Optional.empty(), values, false);
        }
        // A row without a finite side has no price.
        Prices prices = workspace.prices(
                rows.stream()
                        .filter(row -> !model.rowOf(Inequality.ofRow(row, Side.LOWER))
                                .orElseThrow()
                                .sides()
                                .equals(Interval.FREE))
                        .toList(),
                gap);
        return new Extras(prices.optimization(), Optional.of(prices), values, !priced.isEmpty());
    }

    private ModelResult optimize(Path file, List<Path> certificates, int threadCount) {
        Supervisor supervisor = new Supervisor(timeLimit);
        RunMonitor monitor = new RunMonitor(timeLimit);
        OptimizeReport report = new OptimizeReport(new RunReport(file, json, Method.AUTO, monitor));
        try {
            return supervisor.prove(interim -> {
                Model given = read(file);
                monitor.read(given, ProofText.leftOutOf(given, !relax));
                requireLinear(given, "optimize");
                Options shown = withTimeLeft(watched(file), monitor.reading());
                LongOptimum notice = new LongOptimum(terminal, name(file), shown.listener());
                Options options = shown.withListener(monitor.andThen(notice::showPhase))
                        .withOptimumListener(progress -> {
                            Extras soFar = new Extras(progress.soFar(), Optional.empty(), values, !priced.isEmpty());
                            interim.keep(delivery -> {
                                Failure stopped = new Failure(
                                        Exit.UNDECIDED,
                                        delivery.unfinished(progress.soFar().reason()));
                                return conclude(report, given, soFar, Optional.of(stopped), certificates, delivery);
                            });
                            notice.show(progress);
                        });
                Model model = relax ? given.relaxed() : given;
                // A single question has no use for the basis that a workspace would keep.
                Extras found = hint == null && !needsPrices(model)
                        ? new Extras(Ellcert.optimize(model, gap, options), Optional.empty(), values, false)
                        : ask(hinted(Workspace.of(model).options(options).threads(threadCount)), pricedRows(model));
                monitor.finished(found.result().statistics(), found.result().nodes());
                Optional<Failure> limit = found.whole().reason().map(supervisor::undecided);
                return delivery -> conclude(report, given, found, limit, certificates, delivery);
            });
        } catch (Failure failure) {
            return report.failed(failure);
        }
    }

    private ModelResult conclude(
            OptimizeReport report,
            Model model,
            Extras found,
            Optional<Failure> limit,
            List<Path> certificates,
            Delivery delivery) {
        Optimization result = found.result();
        boolean withSlopes =
                found.ranging() && found.prices().flatMap(Prices::ofRows).isPresent();
        List<Path> written = new ArrayList<>(write(delivery, model, result, withSlopes ? List.of() : certificates));
        if (withSlopes) {
            written.addAll(delivery.writeEach(certificates, found.whole()::writeCertificate));
        }
        ModelResult told = result.reason().isPresent()
                ? report.stopped(found, limit.orElseThrow(), written)
                : report.decided(model, found, limit, written, vipr != null, solution);
        return told.expecting(
                        Optional.ofNullable(expected).map(Object::toString),
                        report.run().name(),
                        result.status(),
                        relax ? List.of() : result.leftOut())
                .after(delivery, json);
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
