package org.ellcert.cli.reduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ellcert.cli.command.ModelCommand;
import org.ellcert.cli.solver.FaultText;
import org.ellcert.cli.solver.Portable;
import org.ellcert.cli.solver.SolverLine;
import org.ellcert.cli.solver.SolverOptions;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Interim;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.shared.AuditDefaults;
import org.ellcert.properties.Fault;
import org.ellcert.properties.Judgement;
import org.ellcert.properties.OptimizerContract;
import org.ellcert.properties.ProvedProblem;
import org.ellcert.verify.Finding;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.Checkpoint;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.write.ModelText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Shrink a model on which another solver is wrong to a small bug report.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nA run of the solver may take 60 s by default.%n%nExamples:%n",
        footer = {
            "  ellcert reduce plan.mps --solver cbc --output small.mps --anonymize",
            "  ellcert reduce a.lp --solver './mysolver {model} {solution}' --output b.mps"
        })
public final class ReduceCommand extends ModelCommand {
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(60);

    @Parameters(paramLabel = "MODEL", description = "MPS, LP or CSV; - is standard input.")
    Path modelFile = Path.of("");

    @Mixin
    SolverOptions solver = new SolverOptions();

    @Option(
            names = "--output",
            order = 1,
            required = true,
            paramLabel = "FILE.mps|FILE.lp",
            description = "Write the small model. It is replaced whenever a smaller one is found.")
    Path output = Path.of("");

    @Option(names = "--anonymize", order = 2, description = "Replace all names by x1, x2, ... and r1, r2, ...")
    boolean anonymize;

    @Option(
            names = "--certificate",
            order = 3,
            paramLabel = "FILE",
            description = "Write the proof of the small model's true verdict.")
    @Nullable
    Path certificate;

    public ReduceCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        SolverLine line = SolverLine.parse(solver.command);
        terminal.warn(line.warnings());
        new Outputs(List.of(modelFile)).claimModel(output).claim(certificate);
        try {
            return solver.run(line, limit(), terminal, (contract, interim) -> reduce(line, contract, interim));
        } catch (Failure failure) {
            if (json) {
                terminal.print(withCause(result(Finding.UNDECIDED).put("output", null), failure)
                        .toString());
            }
            throw failure;
        }
    }

    private Duration limit() {
        return timeLimit == null ? DEFAULT_LIMIT : timeLimit;
    }

    private JsonLine result(Finding finding) {
        return new JsonLine().put("model", modelFile).put("finding", finding);
    }

    private Conclusion<Integer> reduce(SolverLine line, OptimizerContract contract, Interim<Integer> interim)
            throws IOException {
        Model given = read(modelFile);
        terminal.warn(given.origin().warnings());
        terminal.warn(given.objective().warnings());
        Model model = Portable.of(given, anonymize, terminal::warn);
        terminal.warn(line.warningsAbout(model));
        terminal.progress(name(modelFile) + ": running the solver");
        Judgement judgement = contract.judge(model);
        if (judgement.fault().isEmpty()) {
            return delivery -> nothingToReduce(given, judgement);
        }
        Consumer<Fault> keep = smaller -> {
            interim.keep(conclusion(line, given, smaller, Optional.empty()));
            interim.announce(() -> store(smaller));
            terminal.progress(name(modelFile) + ": reduced to " + FaultText.size(smaller.model()));
        };
        keep.accept(judgement.fault().get());
        Fault fault = contract.reduce(judgement.fault().get(), keep);
        Checkpoint.poll();
        if (anonymize) {
            fault = renumbered(contract, fault);
            keep.accept(fault);
        }
        // In its file, a name may be spelled differently, and a ranged row may be two.
        Model written = ModelText.readBack(fault.model(), output);
        confirmInOutput(contract, written);
        Optional<ProvedProblem> truth = certificate == null
                ? Optional.empty()
                : ProvedProblem.prove(written, watched(output).withTimeLimit(AuditDefaults.TIME_FOR_A_PROOF));
        Checkpoint.poll();
        return conclusion(line, given, fault, truth);
    }

    private Conclusion<Integer> conclusion(SolverLine line, Model given, Fault fault, Optional<ProvedProblem> truth) {
        return delivery -> {
            String unfinished = delivery.unfinished(Optional.empty());
            boolean written = delivery.write(output, fault::write);
            if (truth.isPresent()) {
                delivery.write(certificate, truth.get()::writeCertificate);
            } else if (certificate != null) {
                terminal.warn(List.of(certificate + " was not written: "
                        + (unfinished.isEmpty() ? "no exact proof was found in time" : "the run was cut short")));
            }
            report(delivery, FaultText.repeat(line, output, limit(), solver.tolerance, fault), given, fault, written);
            if (!unfinished.isEmpty()) {
                terminal.error("unfinished: " + unfinished
                        + (written ? "; " + output + " holds the smallest model so far" : ""));
            }
            return unfinished.isEmpty() ? Exit.OK : Exit.UNDECIDED;
        };
    }

    private int nothingToReduce(Model given, Judgement judgement) {
        boolean right = judgement.finding() != Finding.UNDECIDED;
        String headline =
                (right ? "right: the solver is right about " : "undecided: the solver is not proved wrong about ")
                        + name(modelFile) + changesTo(given) + ": " + judgement.reason();
        terminal.print(
                json
                        ? List.of(result(judgement.finding())
                                .put("output", null)
                                .put("reason", judgement.reason())
                                .toString())
                        : List.of(headline, "There is nothing to reduce, so " + output + " was not written."));
        if (!right) {
            terminal.error("undecided: " + judgement.reason());
        }
        return right ? Exit.OK : Exit.UNDECIDED;
    }

    /** Returns how the model that the solver got differs from the user's, in ways that could change its answer. */
    private String changesTo(Model given) {
        List<String> dropped = Relaxations.beyondIntegers(given);
        return (anonymize ? " with its names replaced" : "")
                + (given.objective().whyUnsupported().isPresent() ? " without its objective" : "")
                + (dropped.isEmpty() ? "" : " without its " + String.join(", ", dropped) + " conditions");
    }

    /** LP format has no ranged row, so a fault that depends on one does not survive it. */
    private void confirmInOutput(OptimizerContract contract, Model written) throws IOException {
        if (ModelFormat.ofFileName(output.toString()).equals(Optional.of(ModelFormat.LP))
                && contract.judge(Portable.of(written, false, notes -> {}))
                        .fault()
                        .isEmpty()) {
            terminal.warn(
                    List.of(
                            output
                                    + " does not show the fault, since LP format cannot hold the model as the solver got it; use an .mps file"));
        }
    }

    /** Keeps the output current, in case the process is killed. If that fails, the last attempt will say why. */
    private void store(Fault smaller) {
        try {
            if (Files.notExists(output) || Files.isRegularFile(output)) {
                smaller.write(output);
            }
        } catch (IOException later) {
            terminal.progress(output + " cannot be written");
        }
    }

    /** The numbers in the names would still tell the size of the model and where the rows stood. */
    private static Fault renumbered(OptimizerContract contract, Fault fault) {
        return contract.judge(Portable.renamed(fault.model()))
                .fault()
                .filter(same -> same.kind() == fault.kind() && same.isWithinTolerance() == fault.isWithinTolerance())
                .orElse(fault);
    }

    private void report(Delivery delivery, String repeat, Model given, Fault fault, boolean written)
            throws IOException {
        if (json) {
            JsonLine result = FaultText.json(result(Finding.WRONG).put("output", written ? output : null), fault)
                    .put("command", repeat)
                    .put("finished", delivery.unfinished(Optional.empty()).isEmpty());
            terminal.print(delivery.withErrors(result).toString());
            return;
        }
        terminal.print("reduced: " + name(modelFile) + ", from " + FaultText.size(given) + " to "
                + FaultText.size(fault.model()));
        terminal.print(FaultText.kind(fault) + ": " + fault.reason());
        terminal.print(FaultText.model(fault.model()));
        if (written) {
            terminal.print(List.of("  Model: " + output, "  Repeat: " + repeat));
        }
    }
}
