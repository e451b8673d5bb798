package org.ellcert.cli.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.ellcert.cli.command.Subcommand;
import org.ellcert.cli.solver.FaultText;
import org.ellcert.cli.solver.Portable;
import org.ellcert.cli.solver.SolverLine;
import org.ellcert.cli.solver.SolverOptions;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Interim;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.properties.Fault;
import org.ellcert.properties.Judgement;
import org.ellcert.properties.OptimizerContract;
import org.ellcert.properties.Problems;
import org.ellcert.properties.ProvedProblem;
import org.ellcert.properties.Survey;
import org.ellcert.properties.Systems;
import org.ellcert.verify.Finding;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Printable;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.text.Input;
import org.ellcert.verify.shared.text.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Test another solver on generated models with proved verdicts, and shrink what it gets wrong.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert fuzz --solver glpsol",
            "  ellcert fuzz --solver cbc --kinds integer-feasible --rows 100 --tries 5000",
            "  ellcert fuzz --solver './mysolver {model} -o {solution}' --junit fuzz.xml",
            "  ellcert fuzz --solver highs --replay ellcert-faults"
        })
public final class FuzzCommand extends Subcommand {
    enum Kind {
        OPTIMAL(Problems::optimal),
        UNBOUNDED(Problems::unbounded),
        INFEASIBLE(Problems::infeasible),
        INTEGER_FEASIBLE(Problems::integerFeasible),
        INTEGER_INFEASIBLE(Problems::integerInfeasible),
        WELL_POSED(rows -> Problems.from(Systems.wellPosed())),
        DEGENERATE(rows -> Problems.from(Systems.degenerate())),
        NEAR_BOUNDARY(rows -> Problems.from(Systems.nearBoundary())),
        BADLY_SCALED(rows -> Problems.from(Systems.badlyScaled()));

        @SuppressWarnings("ImmutableEnumChecker") // These functions have no state.
        private final IntFunction<Arbitrary<ProvedProblem>> problems;

        Kind(IntFunction<Arbitrary<ProvedProblem>> problems) {
            this.problems = problems;
        }
    }

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Option(names = "--tries", order = 1, paramLabel = "N", description = "How many models to try; 1000 by default.")
    int tries = 1000;

    @Option(names = "--seed", order = 2, paramLabel = "S", description = "Picks the models; 1 by default.")
    long seed = 1;

    @Option(
            names = "--kinds",
            order = 3,
            split = ",",
            paramLabel = "KIND",
            description =
                    "By default optimal, unbounded, infeasible, integer-feasible and integer-infeasible. There are also well-posed, degenerate, near-boundary and badly-scaled.")
    List<Kind> kinds = new ArrayList<>();

    @Option(
            names = "--relax",
            order = 4,
            description =
                    "Leave out the kinds with integers, as is done for clp, esolver and soplex. With --replay, drop integrality.")
    boolean relax;

    @Option(
            names = "--rows",
            order = 5,
            paramLabel = "M",
            description = "The maximum number of rows in a model, from 4 to 10000; 20 by default.")
    int rows = 20;

    @Option(names = "--strict", order = 6, description = "Fail on faults within the tolerance too.")
    boolean strict;

    @Option(
            names = "--output",
            order = 7,
            paramLabel = "DIR",
            description = "Where faults are saved; ellcert-faults by default.")
    Path output = Path.of("ellcert-faults");

    @Option(
            names = "--replay",
            order = 8,
            paramLabel = "DIR|FILE",
            description = "Try these saved models instead of generated ones. May be repeated.")
    List<Path> replay = new ArrayList<>();

    @Option(names = "--junit", order = 9, paramLabel = "FILE.xml", description = "Write the results as JUnit XML.")
    @Nullable
    Path junit;

    @Option(names = "--json", order = 90, description = "Print one JSON object on one line.")
    boolean json;

    @Option(
            names = "--time-limit",
            order = 91,
            paramLabel = "SECONDS",
            description = "A run of the solver that takes longer is a hang; 10 by default.")
    Duration timeLimit = SolverOptions.TIME_FOR_A_TRY;

    public FuzzCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        SolverLine line = SolverLine.parse(solver.command);
        terminal.warn(line.warnings());
        List<Path> saved = savedModels();
        Outputs outputs = new Outputs(saved).claim(junit);
        if (replay.isEmpty()) {
            outputs.claimDirectory(output);
        }
        Arbitrary<ProvedProblem> problems = problems(line);
        return solver.run(
                line,
                timeLimit,
                terminal,
                (contract, interim) -> replay.isEmpty()
                        ? fuzz(line, contract.withTries(tries, seed), problems, interim)
                        : replay(line, contract, saved, interim));
    }

    private int deliver(Delivery delivery, FuzzReport report) throws IOException {
        delivery.write(junit, file -> OutputFile.write(file, report::writeJunit));
        terminal.print(json ? List.of(delivery.withErrors(report.json()).toString()) : report.lines());
        if (!report.failures().isEmpty()) {
            return Exit.REFUTED;
        }
        if (report.unfinished().isEmpty() && report.undecided() < report.tries()) {
            return Exit.OK;
        }
        terminal.error("undecided: "
                + (report.unfinished().isEmpty() ? "the solver made no claim on any model" : report.unfinished()));
        return Exit.UNDECIDED;
    }

    private Arbitrary<ProvedProblem> problems(SolverLine line) throws Failure {
        if (tries < 1) {
            throw Failure.usage("--tries must be at least 1");
        }
        Set<Kind> chosen =
                kinds.isEmpty() ? EnumSet.range(Kind.OPTIMAL, Kind.INTEGER_INFEASIBLE) : EnumSet.copyOf(kinds);
        if (relax || (kinds.isEmpty() && !line.knowsIntegers())) {
            chosen.removeAll(Set.of(Kind.INTEGER_FEASIBLE, Kind.INTEGER_INFEASIBLE));
        }
        if (chosen.isEmpty()) {
            throw Failure.usage("--relax leaves none of the --kinds");
        }
        try {
            return Arbitraries.oneOf(chosen.stream()
                    .<Arbitrary<? extends ProvedProblem>>map(kind -> kind.problems.apply(rows))
                    .toList());
        } catch (IllegalArgumentException e) {
            throw Failure.usage("--rows: " + e.getMessage());
        }
    }

    private List<Path> savedModels() throws Failure {
        List<Path> files = new ArrayList<>();
        for (Path place : replay) {
            if (!Files.isDirectory(place)) {
                files.add(place);
                continue;
            }
            try (Stream<Path> entries = Files.list(place)) {
                entries.filter(Outputs::isNamedAsModel).sorted().forEach(files::add);
            } catch (IOException e) {
                throw Failure.usage(place + ": cannot be read: " + Input.describe(e));
            }
        }
        if (files.isEmpty() && !replay.isEmpty()) {
            throw Failure.usage("--replay: there is no MPS or LP file in " + replay.get(0));
        }
        return files;
    }

    private Conclusion<Integer> fuzz(
            SolverLine line, OptimizerContract contract, Arbitrary<ProvedProblem> problems, Interim<Integer> interim) {
        Survey survey = contract.survey(problems, state -> {
            interim.keep(conclusion(line, state, true));
            terminal.progress("try " + state.tries() + " of " + tries + ", "
                    + ProofText.count(state.faults().size(), "fault"));
        });
        return conclusion(line, survey, Thread.currentThread().isInterrupted());
    }

    /** A run that was stopped spends only a moment on the certificates of its faults. */
    private Conclusion<Integer> conclusion(SolverLine line, Survey survey, boolean stopped) {
        return delivery -> {
            Duration timeForAProof = stopped
                    ? Duration.ofMillis(Supervisor.GRACE_MILLIS / 3)
                            .dividedBy(Math.max(1, survey.faults().size()))
                    : AuditDefaults.TIME_FOR_A_PROOF;
            List<FuzzReport.Case> cases = new ArrayList<>();
            for (Fault fault : survey.faults()) {
                if (!delivery.write(output, folder -> cases.add(save(line, fault, timeForAProof)))) {
                    cases.add(FuzzReport.Case.of(fault, null, ""));
                }
            }
            String unfinished = delivery.unfinished(Optional.of(stopped ? "interrupted" : "the solver keeps hanging")
                    .filter(reason -> stopped || survey.tries() < tries));
            return deliver(
                    delivery, new FuzzReport(line, strict, survey.tries(), survey.undecided(), cases, unfinished));
        };
    }

    private FuzzReport.Case save(SolverLine line, Fault fault, Duration timeForAProof) throws IOException {
        Path file = fault.save(output, timeForAProof);
        String repeat = FaultText.repeat(line, file, timeLimit, solver.tolerance, fault);
        String name = ("" + file.getFileName()).replaceFirst("\\.mps$", "");
        String note = String.join(
                "\n",
                FaultText.kind(fault) + ": " + Printable.of(fault.reason()),
                "",
                "To run the solver and judge its answer:",
                repeat,
                "",
                "To run the solver alone:",
                SolverLine.forShell(line.with(file, Path.of(name + ".sol"))),
                "");
        OutputFile.write(output.resolve(name + ".txt"), stream -> stream.write(note.getBytes(StandardCharsets.UTF_8)));
        return FuzzReport.Case.of(fault, file, repeat);
    }

    private Conclusion<Integer> replay(
            SolverLine line, OptimizerContract contract, List<Path> files, Interim<Integer> interim)
            throws IOException {
        List<FuzzReport.Case> cases = new ArrayList<>();
        for (Path file : files) {
            interim.keep(conclusion(line, List.copyOf(cases)));
            terminal.progress(file + ", model " + (cases.size() + 1) + " of " + files.size());
            Model model = ModelFiles.read(file);
            terminal.warn(model.origin().warnings());
            terminal.warn(model.objective().warnings());
            boolean relaxed = relax && Relaxations.hasIntegers(model);
            Model judged = Portable.of(relaxed ? model.relaxed() : model, false, terminal::warn);
            terminal.warn(line.warningsAbout(judged));
            Judgement judgement = contract.judge(judged);
            String repeat = judgement
                    .fault()
                    .map(fault -> FaultText.repeat(line, file, timeLimit, solver.tolerance, fault)
                            + (relaxed ? " --relax" : ""))
                    .orElse("");
            cases.add(new FuzzReport.Case(file, judgement, repeat));
        }
        return conclusion(line, cases);
    }

    private Conclusion<Integer> conclusion(SolverLine line, List<FuzzReport.Case> replayed) {
        int undecided = (int) replayed.stream()
                .filter(item -> item.judgement().finding() == Finding.UNDECIDED)
                .count();
        return delivery -> deliver(
                delivery,
                new FuzzReport(
                        line, strict, replayed.size(), undecided, replayed, delivery.unfinished(Optional.empty())));
    }
}
