package org.ellcert.cli.audit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ellcert.cli.command.ProvingCommand;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Interim;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerAudit;
import org.ellcert.engine.AnswerFile;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.FileAudit;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Remedies;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.verify.Finding;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.audit.TraceAudit;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.check.AuditedRun;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Check another solver's answer, or a recorded run of ellcert, in exact arithmetic. Give exactly one of --trace, --solution, --ray and --claim.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert audit model.lp --trace run.jsonl --report audit.html",
            "  ellcert audit model.lp --solution highs.sol --report audit.html",
            "  ellcert audit model.mps --ray farkas.txt --tolerance 1e-9",
            "  ellcert audit model.mps --claim infeasible --certificate proof.json"
        })
public final class AuditCommand extends ProvingCommand {

    enum Claim {
        FEASIBLE,
        INFEASIBLE,
        UNBOUNDED
    }

    @Parameters(
            paramLabel = "MODEL",
            description = "The model: an MPS, LP or CSV file, plain or gzip. Use - for standard input.")
    Path modelFile = Path.of("");

    @Option(
            names = "--trace",
            order = 1,
            paramLabel = "FILE",
            description = "Check each step of a run recorded by ellcert solve --trace.")
    @Nullable
    Path trace;

    @Option(
            names = "--solution",
            order = 2,
            paramLabel = "FILE",
            description =
                    "Check a solution file from HiGHS, GLPK, Clp, CBC, CPLEX, Gurobi, SCIP, lp_solve, SoPlex, QSopt_ex or a spreadsheet, or one with a name and a value on each line.")
    @Nullable
    Path solution;

    @Option(
            names = "--ray",
            order = 3,
            paramLabel = "FILE",
            description =
                    "Check a Farkas ray (a value for each row, in either sign convention), or a primal ray that shows unboundedness (a value for each variable).")
    @Nullable
    Path ray;

    @Option(
            names = "--claim",
            order = 4,
            paramLabel = "feasible|infeasible|unbounded",
            description = "Check a verdict that comes without any numbers.")
    @Nullable
    Claim claim;

    @Option(
            names = "--gap",
            order = 5,
            paramLabel = "G",
            description =
                    "How far a claimed optimum may be from the true one, relative to max(1, |objective|). The default is the tolerance, or 1e-4 for a model with integers.")
    @Nullable
    Rational givenGap;

    @Option(
            names = "--relax",
            order = 5,
            description = "Ignore integrality and all other conditions that are not linear.")
    boolean relax;

    @Option(
            names = "--complete",
            order = 5,
            description =
                    "Treat the solution as partial, and find the best values for the variables that it leaves out.")
    boolean complete;

    @Option(
            names = "--tolerance",
            order = 5,
            paramLabel = "T",
            description =
                    "The largest relative violation for which the finding is approximate rather than wrong. The default is 1e-6, or 1e-8 for a trace.")
    @Nullable
    Rational givenTolerance;

    @Option(
            names = "--certificate",
            order = 6,
            paramLabel = "FILE",
            description = "Write the certificate of the model's true verdict.")
    @Nullable
    Path certificate;

    @Option(
            names = "--report",
            order = 7,
            paramLabel = "FILE.html",
            description = "Write the audit as a self-contained HTML page.")
    @Nullable
    Path report;

    public AuditCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        if (Stream.of(trace, solution, ray, claim).filter(Objects::nonNull).count() != 1) {
            throw Failure.usage("audit takes exactly one of --trace, --solution, --ray and --claim");
        }
        if (complete && solution == null) {
            throw Failure.usage("--complete goes with --solution");
        }
        if (trace != null && (givenGap != null || relax)) {
            terminal.warn(
                    List.of(
                            "--gap and --relax have no effect with --trace: a trace is always about the feasibility of the LP relaxation"));
        }
        if (givenGap != null && claim != null && claim != Claim.UNBOUNDED) {
            terminal.warn(List.of("--gap has no effect without a claim about the objective"));
        }
        List<Path> inputs = Stream.of(modelFile, trace, solution, ray)
                .filter(Objects::nonNull)
                .toList();
        new Outputs(inputs).claim(certificate).claim(report);
        Supervisor supervisor = new Supervisor(timeLimit);
        JsonLine fallback = new JsonLine()
                .put("model", modelFile)
                .put("finding", Finding.UNDECIDED)
                .put("verdict", "unknown")
                .put("optimality", null);
        if (trace != null) {
            fallback.put("firstBadStep", null);
        }
        return prove(
                supervisor,
                fallback,
                interim -> trace != null ? auditTrace(read(modelFile), trace) : auditAnswer(read(modelFile), interim));
    }

    private Conclusion<Integer> auditTrace(Model model, Path file) throws IOException {
        try (InputStream stream = open(file)) {
            Outcome outcome = Ellcert.certify(model, watched(modelFile));
            terminal.warn(Caveats.unwarned(outcome.warnings()));
            AuditedRun run = AuditedRun.of(
                    model,
                    givenTolerance == null ? TraceAudit.DEFAULT_TOLERANCE : givenTolerance.doubleValue(),
                    step -> terminal.progress(name(file) + ": step " + step),
                    stream,
                    name(file),
                    outcome instanceof Outcome.Decided decided ? decided.proof() : null);
            return delivery -> deliver(delivery, model, new TraceReport(modelFile, file, run.audit(), outcome), run);
        }
    }

    private int deliver(Delivery delivery, Model model, TraceReport text, AuditedRun run) {
        Finding finding = run.audit().finding();
        Ranges ranges = new Ranges(model);
        if (text.outcome() instanceof Outcome.Decided decided) {
            delivery.write(certificate, file -> CertificateFiles.write(decided.certificate(), file));
        }
        delivery.write(
                report, file -> ranges.addTo(text.page(model, run.history())).write(file));
        terminal.print(
                json
                        ? List.of(delivery.withErrors(
                                        text.json().put("optimality", null).put("ranges", ranges.json()))
                                .toString())
                        : text.lines());
        if (!json && Findings.exitCode(finding) != Exit.OK) {
            terminal.print(ranges.lines());
        }
        if (finding == Finding.UNDECIDED) {
            terminal.error(
                    "undecided: " + delivery.unfinished(Optional.of(run.audit().summary())));
        }
        return Findings.exitCode(finding);
    }

    private Conclusion<Integer> auditAnswer(Model asRead, Interim<Integer> interim) throws IOException, Failure {
        Model model = relax ? asRead.relaxed() : asRead;
        Rational tolerance = givenTolerance == null ? AnswerAudit.DEFAULT_TOLERANCE : givenTolerance;
        Rational gap =
                givenGap != null ? givenGap : Relaxations.hasIntegers(model) ? AuditDefaults.INTEGER_GAP : tolerance;
        Options watched = watched(modelFile);
        // The supervisor enforces the time limit. This later one only replaces the engine's default limit.
        Options options = timeLimit == null ? watched : watched.withTimeLimit(timeLimit.plusSeconds(1));
        AnswerFile given = answer(model);
        CompletionReport completion = complete ? complete(model, given.answer(), tolerance, options) : null;
        AnswerFile file = completion == null ? given : AnswerFile.of(model, completion.answer());
        FileAudit audit = Ellcert.auditFile(model, file, tolerance, gap, options);
        Optional<String> open = audit.feasibility().outcome() instanceof Outcome.Unknown unknown
                ? Optional.of(unknown.reason())
                : audit.whyIntegralityIsOpen();
        Function<Remedies, Conclusion<Integer>> conclusion = remedies -> delivery -> {
            String reason = open.isPresent() ? delivery.unfinished(open) : "";
            VerifiedVerdict known = VerifiedVerdict.of(audit, relax ? asRead.relaxations() : List.of())
                    .orElse(null);
            AnswerReport feasibility =
                    new AnswerReport(modelFile, file.answer(), audit.feasibility(), known, tolerance, reason);
            return deliver(
                    delivery,
                    new FileReport(
                            model,
                            feasibility,
                            audit,
                            completion,
                            new RemedyReport(
                                    model, remedies, audit.feasibility().causes())));
        };
        // The finding stands even if the search for a remedy has to be abandoned.
        interim.keep(conclusion.apply(new Remedies(List.of(), Optional.empty())));
        return conclusion.apply(audit.remedies(options));
    }

    private int deliver(Delivery delivery, FileReport text) {
        FileAudit audit = text.audit();
        List<String> warnings =
                new ArrayList<>(Caveats.unwarned(audit.feasibility().outcome().warnings()));
        warnings.addAll(
                audit.reasons().isEmpty() ? List.of() : text.model().objective().warnings());
        terminal.warn(warnings);
        delivery.write(certificate, file -> writeProof(text, file));
        delivery.write(report, file -> text.page().write(file));
        boolean unbounded = claim == Claim.UNBOUNDED || audit.ray().isPresent();
        terminal.print(
                json
                        ? List.of(delivery.withErrors(text.json(unbounded, warnings))
                                .toString())
                        : text.lines());
        if (audit.finding() == Finding.UNDECIDED) {
            terminal.error("undecided: " + text.headline());
        }
        return Findings.exitCode(audit.finding());
    }

    private static CompletionReport complete(Model model, Answer answer, Rational tolerance, Options options)
            throws Failure {
        if (!(answer instanceof Answer.Point partial)) {
            throw Failure.usage("--complete needs values to complete, and the solution file has none");
        }
        Optimization found = Ellcert.complete(model, partial.values(), tolerance, options);
        if (found.point().isEmpty() && found.reason().isPresent()) {
            throw new Failure(
                    Exit.UNDECIDED, "no completion was found: " + found.reason().get());
        }
        return new CompletionReport(model, partial.values(), found);
    }

    /** Writes the strongest proof available: about the objective, else with integrality, else about the relaxation. */
    private static void writeProof(FileReport text, Path file) throws IOException {
        Optional<IntegerVerification> withIntegers = text.integerProof().or(text.audit()::integerProof);
        if (text.proof().isPresent()) {
            CertificateFiles.writeObjective(text.proof().get().certificate(), file);
        } else if (withIntegers.isPresent()) {
            CertificateFiles.writeInteger(withIntegers.get(), file);
        } else if (text.audit().feasibility().outcome() instanceof Outcome.Decided decided) {
            CertificateFiles.write(decided.certificate(), file);
        }
    }

    private AnswerFile answer(Model model) throws IOException {
        Path file = solution != null ? solution : ray;
        if (file == null) {
            return claim == Claim.UNBOUNDED
                    ? AnswerFile.ofUnboundedness(model)
                    : AnswerFile.of(
                            model, new Answer.Claim(claim == Claim.FEASIBLE ? Verdict.FEASIBLE : Verdict.INFEASIBLE));
        }
        try (InputStream stream = open(file)) {
            return solution != null
                    ? AnswerFile.readSolution(model, stream, name(file))
                    : AnswerFile.readRay(model, stream, name(file));
        }
    }
}
