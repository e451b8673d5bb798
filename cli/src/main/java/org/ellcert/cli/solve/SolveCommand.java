package org.ellcert.cli.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ellcert.cli.batch.BatchCommand;
import org.ellcert.cli.batch.CaseAnswer;
import org.ellcert.cli.batch.ModelResult;
import org.ellcert.cli.batch.RunMonitor;
import org.ellcert.cli.batch.RunReport;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Decision;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.IntegerOutcome;
import org.ellcert.engine.LowerBound;
import org.ellcert.engine.Method;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Start;
import org.ellcert.engine.Workspace;
import org.ellcert.engine.shared.Methods;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        description =
                "Decide whether each model is feasible, and prove it with a point or a Farkas certificate. The objective is ignored.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert solve model.lp --certificate proof.json",
            "  ellcert solve roster.lp --integer --time-limit 60 --vipr proof.vipr",
            "  ellcert solve models/*.mps.gz --json --time-limit 60 --certificate-dir proofs",
            "  ellcert solve model.lp --cases outages.csv",
            "  ellcert solve model.mps --method sea --start two-phase --trace run.jsonl"
        })
public final class SolveCommand extends BatchCommand {
    @Option(
            names = "--integer",
            order = 0,
            description = "Enforce integrality. Without this option, the verdict is about the LP relaxation.")
    boolean integer;

    @Option(
            names = "--expect",
            order = 4,
            paramLabel = "feasible|infeasible",
            description = "Exit with code 1 if a model has the other verdict.")
    @Nullable
    Verdict expected;

    @Option(
            names = "--method",
            order = 5,
            paramLabel = "auto|newton|sea|oea|dual-simplex",
            description =
                    "The floating-point search. newton is a primal-dual interior-point method. sea and oea are Todd's standard and oblivious ellipsoid algorithms. auto, the default, runs presolve and then chooses between newton and dual-simplex, unless one of the options below implies a method.")
    Method method = Method.AUTO;

    @Option(
            names = "--start",
            order = 6,
            paramLabel = "big-m|freund-vera|two-phase",
            description =
                    "How sea and oea get their first ellipsoid: from a large box (big-m, the default), from the homogenised system (freund-vera), or by first solving the system with zero right-hand sides (two-phase).")
    @Nullable
    Start start;

    @Option(
            names = "--bound",
            order = 7,
            paramLabel = "best|burrell-todd",
            description =
                    "How sea and oea bound a row from below before a step: with the best of a family of dual vectors (the default), or with Burrell and Todd's single one.")
    @Nullable
    LowerBound bound;

    @Option(names = "--no-decrease", order = 8, description = "Never let sea decrease the weight of a row.")
    boolean noDecrease;

    @Option(
            names = "--no-acceleration",
            order = 9,
            description =
                    "Make oea take the fixed step 2/(m+1), where m is the number of inequalities, instead of the accelerated step.")
    boolean noAcceleration;

    @Option(
            names = "--big-m",
            order = 9,
            paramLabel = "M",
            description = "Start the search in the box from -M to M. The box grows if it is too small.")
    @Nullable
    Double bigM;

    @Option(
            names = "--trace",
            order = 10,
            paramLabel = "FILE",
            description = "Record every step of the search, for ellcert audit --trace.")
    @Nullable
    Path trace;

    @Option(
            names = "--ellipsoid",
            order = 11,
            paramLabel = "FILE",
            description =
                    "For an infeasible model with bounded variables, let sea or oea go on until the ellipsoid is empty, and write it as a certificate. If the run ends in another way, write the Farkas certificate.")
    @Nullable
    Path ellipsoid;

    public SolveCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        Options options = options();
        if (integer && (options.method() != Method.AUTO || trace != null)) {
            throw Failure.usage(
                    "--integer chooses its own method, so it cannot be combined with --trace or with options that choose a method");
        }
        if (cases != null) {
            if (options.method() != Method.AUTO || trace != null || ellipsoid != null) {
                throw Failure.usage(
                        "--cases chooses its own method, so it cannot be combined with --trace or with options that choose a method");
            }
            return forEachCase(integer, expected, "", base -> SolveCommand::decide, Workspace::solve);
        }
        return forEachModel(
                ellipsoid == null ? "--trace" : "--ellipsoid",
                Stream.of(trace, ellipsoid).filter(Objects::nonNull).toList(),
                (file, certificates) -> solve(file, certificates, options));
    }

    private static CaseAnswer decide(Workspace workspace) {
        Decision found = workspace.solve();
        return new CaseAnswer(found, found.statistics(), found.nodes(), found.decidedBy(), line -> line, "", List.of());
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
            return ellipsoid == null ? Methods.resolve(options) : Methods.resolveEllipsoid(options);
        } catch (IllegalArgumentException e) {
            throw Failure.usage("" + e.getMessage());
        }
    }

    private ModelResult solve(Path file, List<Path> certificates, Options options) {
        Supervisor supervisor = new Supervisor(timeLimit);
        RunMonitor monitor = new RunMonitor(timeLimit);
        RunReport run = new RunReport(file, json, options.method(), monitor);
        Function<List<Path>, SolveReport> report = written -> new SolveReport(run, integer, expected, written);
        try {
            return supervisor.prove(interim -> {
                Model model = read(file);
                monitor.read(model, ProofText.leftOutOf(model, integer));
                Options monitored = monitored(file, options, monitor);
                if (integer && Relaxations.hasIntegers(model)) {
                    IntegerOutcome found = Ellcert.certifyInteger(model, monitored);
                    monitor.finished(found.statistics(), found.nodes());
                    Optional<Failure> limit = found.reason().map(supervisor::undecided);
                    return delivery -> {
                        SolveReport text =
                                report.apply(write(delivery, found.infeasibility(), found.proof(), certificates));
                        return limit.map(text::failed)
                                .orElseGet(() -> text.decided(found))
                                .after(delivery, json);
                    };
                }
                Optional<TraceFile> steps = Optional.ofNullable(trace).map(TraceFile::new);
                Outcome outcome = certify(model, monitored, steps);
                monitor.finished(outcome.statistics(), 0);
                Optional<Failure> limit = outcome instanceof Outcome.Unknown unknown
                        ? Optional.of(supervisor.undecided(unknown.reason()))
                        : Optional.empty();
                Conclusion<ModelResult> verdict = delivery -> {
                    // A run that hit a limit ends its trace properly too, and such a trace is the most useful to audit.
                    delivery.write(trace, target -> steps.orElseThrow().commit());
                    ModelResult result = outcome instanceof Outcome.Decided decided
                            ? report.apply(write(delivery, decided.proof(), certificates))
                                    .decided(decided)
                            : report.apply(List.of()).failed(limit.orElseThrow());
                    return result.after(delivery, json);
                };
                return EllipsoidFile.after(verdict, ellipsoid, outcome, watched(file, options), interim, json);
            });
        } catch (Failure failure) {
            return report.apply(List.of()).failed(failure);
        }
    }

    private static Outcome certify(Model model, Options options, Optional<TraceFile> steps) {
        try {
            return Ellcert.certify(model, steps.map(options::withTrace).orElse(options));
        } catch (RuntimeException | Error e) {
            steps.ifPresent(TraceFile::discard);
            throw e;
        }
    }
}
