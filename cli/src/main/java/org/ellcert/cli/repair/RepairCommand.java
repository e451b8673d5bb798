package org.ellcert.cli.repair;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ellcert.cli.command.NamePattern;
import org.ellcert.cli.command.ProvingCommand;
import org.ellcert.cli.conflict.ConflictPage;
import org.ellcert.cli.conflict.ExplanationReport;
import org.ellcert.cli.conflict.RepairReport;
import org.ellcert.cli.terminal.Conclusion;
import org.ellcert.cli.terminal.Delivery;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.cli.terminal.Failure;
import org.ellcert.cli.terminal.Interim;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.terminal.Outputs;
import org.ellcert.cli.terminal.Supervisor;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.Repair;
import org.ellcert.engine.RepairTerms;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.check.Checks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Find the least change of right-hand sides and bounds that makes a model feasible (a feasibility relaxation).",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert repair model.lp --output mended.lp",
            "  ellcert repair plan.mps --only 'co2*'",
            "  ellcert repair plan.mps --keep 'balance*' --weight 'demand*=10' --minimize relative",
            "  ellcert repair model.lp --minimize count --report repair.html"
        })
public final class RepairCommand extends ProvingCommand {
    /** The time allowed for finding the conflicts that {@code --report} shows beside the repair. */
    private static final Duration TIME_FOR_CONFLICTS = Duration.ofSeconds(30);

    @Parameters(
            paramLabel = "MODEL",
            description = "The model: an MPS, LP or CSV file, plain or gzip. Use - for standard input.")
    Path modelFile = Path.of("");

    @Option(
            names = "--keep",
            order = 1,
            paramLabel = "PATTERN",
            description =
                    "Do not change the rows and variable bounds with matching names. * and ? are wildcards. May be repeated.")
    List<String> keep = new ArrayList<>();

    @Option(
            names = "--only",
            order = 2,
            paramLabel = "PATTERN",
            description = "Change only the rows and variable bounds with matching names. May be repeated.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--weight",
            order = 3,
            paramLabel = "PATTERN=W",
            description =
                    "Multiply the cost of changing the matching rows and bounds by W. May be repeated; the last match counts.")
    List<String> weights = new ArrayList<>();

    @Option(
            names = "--minimize",
            order = 4,
            paramLabel = "total|relative|count",
            description =
                    "What to minimise: the sum of the changes (total, the default), the sum with each change divided by max(1, |old value|) (relative), or the number of changes (count).")
    RepairTerms.Measure measure = RepairTerms.Measure.TOTAL;

    @Option(names = "--relax", order = 5, description = "Ignore integrality, and repair the LP relaxation.")
    boolean relax;

    @Option(
            names = "--output",
            order = 6,
            paramLabel = "FILE.mps|FILE.lp",
            description = "Write the repaired model, with its objective and integrality.")
    @Nullable
    Path output;

    @Option(
            names = "--certificate",
            order = 7,
            paramLabel = "FILE",
            description =
                    "Write the proof that the repaired model is feasible, with a lower bound on the cost of any repair; or the proof that no repair exists.")
    @Nullable
    Path certificate;

    @Option(
            names = "--report",
            order = 8,
            paramLabel = "FILE.html",
            description = "Write a self-contained HTML page with the repair and the conflicts.")
    @Nullable
    Path report;

    public RepairCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        new Outputs(List.of(modelFile)).claimModel(output).claim(certificate).claim(report);
        Supervisor supervisor = new Supervisor(timeLimit);
        JsonLine fallback = new JsonLine()
                .put("model", modelFile)
                .put("verdict", "unknown")
                .put("changes", List.of())
                .put("cost", null)
                .put("lower", null);
        long start = System.nanoTime();
        return prove(supervisor, fallback, interim -> repair(read(modelFile), supervisor, interim, start));
    }

    private Conclusion<Integer> repair(Model model, Supervisor supervisor, Interim<Integer> interim, long start)
            throws Failure {
        terminal.warn(model.origin().warnings());
        terminal.warn(output == null ? List.of() : model.objective().warnings());
        RepairTerms terms = terms(model);
        Model subject = relax ? model.relaxed() : model;
        Options options = withTimeLeft(watched(modelFile), Duration.ofNanos(System.nanoTime() - start));
        Repair repair = Ellcert.repair(subject, terms, options);
        RepairReport text = new RepairReport(modelFile, model, relax, terms, String.join(" or ", only), repair);
        String reason = repair.unfinished().map(supervisor::explain).orElse("");
        Conclusion<Integer> alone = delivery -> deliver(delivery, text, reason, Optional.empty());
        if (report == null) {
            return alone;
        }
        interim.keep(alone);
        ExplanationReport conflicts = conflicts(model, terms, TIME_FOR_CONFLICTS);
        return delivery -> deliver(delivery, text, reason, Optional.of(conflicts));
    }

    /**
     * Writes and prints the repair.
     *
     * @param conflicts those for the page, unless there is none or their search never returned
     */
    private int deliver(Delivery delivery, RepairReport text, String reason, Optional<ExplanationReport> conflicts) {
        Repair repair = text.repair();
        boolean mended = write(delivery, text.model(), repair);
        delivery.write(report, file -> {
            ExplanationReport shown = conflicts.orElseGet(() -> conflicts(text.model(), text.terms(), Duration.ZERO));
            new ConflictPage(shown, Optional.of(text), reason).page().write(file);
            String cut = delivery.unfinished(shown.diagnosis().unfinished());
            if (reason.isEmpty() && !cut.isEmpty()) {
                terminal.warn(List.of(file + " has the repair, but may lack conflicts: " + cut));
            }
        });
        terminal.print(
                json ? List.of(delivery.withErrors(text.json(reason)).toString()) : text.lines(mended ? output : null));
        boolean moves = repair.proof()
                .filter(proof -> !proof.certificate().changes().isEmpty())
                .isPresent();
        if (!json && moves && only.isEmpty() && keep.isEmpty() && weights.isEmpty()) {
            terminal.print(
                    "Other repairs may cost as little. --only, --keep and --weight say which sides should move.");
        }
        if (!reason.isEmpty()) {
            terminal.error(name(modelFile) + ": unfinished: " + reason);
        }
        return repair.obstacle().isPresent() ? Exit.REFUTED : reason.isEmpty() ? Exit.OK : Exit.UNDECIDED;
    }

    private RepairTerms terms(Model model) throws Failure {
        Predicate<Inequality> free = NamePattern.anyOf(model, "--keep", keep).negate();
        Function<Inequality, Rational> weight = side -> Rational.ONE;
        for (String given : weights) {
            int sign = given.lastIndexOf('=');
            Rational factor = parseWeight(given, sign);
            NamePattern pattern = NamePattern.in(model, "--weight", given.substring(0, sign));
            Function<Inequality, Rational> earlier = weight;
            weight = side -> pattern.matches(side) ? factor : earlier.apply(side);
        }
        return RepairTerms.defaults()
                .withMeasure(measure)
                .withWeights(weight)
                .withMovable(only.isEmpty() ? free : free.and(NamePattern.anyOf(model, "--only", only)));
    }

    private static Rational parseWeight(String given, int sign) throws Failure {
        String complaint = "--weight '" + given + "' must have the form PATTERN=W, where W is a positive number";
        try {
            Rational factor = Rational.parse(given.substring(sign + 1));
            if (sign < 0 || factor.signum() <= 0) {
                throw Failure.usage(complaint);
            }
            return factor;
        } catch (NumberFormatException e) {
            throw Failure.usage(complaint);
        }
    }

    private ExplanationReport conflicts(Model model, RepairTerms terms, Duration time) {
        Inquiry inquiry = Inquiry.defaults()
                .withAll(true)
                .withIntegrality(!relax)
                .withKept(terms.movable().negate())
                .withMargin(false);
        return new ExplanationReport(
                modelFile,
                model,
                inquiry,
                Ellcert.diagnose(model, inquiry, watched(modelFile).withTimeLimit(time), partial -> {}));
    }

    /** Writes the certificate and the mended model, and returns whether the model was written. */
    private boolean write(Delivery delivery, Model model, Repair repair) {
        if (repair.proof().isEmpty()) {
            if (output != null) {
                terminal.warn(List.of(output + " was not written: there is no repair to write"));
            }
            repair.obstacle().ifPresent(conflict -> delivery.write(certificate, conflict::writeCertificate));
            return false;
        }
        RepairVerification proof = repair.proof().get();
        delivery.write(certificate, file -> CertificateFiles.writeRepair(proof, file));
        return delivery.write(
                output,
                file -> terminal.warn(ModelFiles.write(
                        Checks.mended(model, proof.certificate().changes()), file)));
    }
}
