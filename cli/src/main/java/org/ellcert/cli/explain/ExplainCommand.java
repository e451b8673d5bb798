package org.ellcert.cli.explain;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ellcert.cli.command.NamePattern;
import org.ellcert.cli.command.ProvingCommand;
import org.ellcert.cli.conflict.ConflictPage;
import org.ellcert.cli.conflict.ConflictText;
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
import org.ellcert.engine.Diagnosis;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Repair;
import org.ellcert.engine.RepairTerms;
import org.ellcert.engine.Statistics;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description =
                "Find a conflict in an infeasible model: an irreducible infeasible subsystem (IIS). Also give the margin, which is the least amount by which all rows and bounds must be loosened to make the model feasible.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  ellcert explain model.lp",
            "  ellcert explain model.mps.gz --subsystem conflict.lp --report conflict.html",
            "  ellcert explain plan.mps --all --keep 'balance*'",
            "  ellcert explain schedule.lp --integer"
        })
public final class ExplainCommand extends ProvingCommand {
    /** A repair that comes with an explanation gets this long, or a multiple of the time for the verdict if more. */
    private static final Duration LEAST_TIME_FOR_A_REPAIR = Duration.ofSeconds(4);

    private static final int VERDICTS_FOR_A_REPAIR = 3;

    /**
     * Where no repair exists, the search for one ends with a small conflict, which the advice does not show. Up to this
     * size a verdict costs far less than that, so it is asked for first.
     */
    private static final int MOST_NONZEROS_TO_DECIDE_FIRST = 10_000;

    /** A sentence on how far the leading family must move, and the repair behind it. */
    private record Advice(String sentence, Optional<RepairReport> repair) {}

    @Parameters(
            paramLabel = "MODEL",
            description = "The model: an MPS, LP or CSV file, plain or gzip. Use - for standard input.")
    Path modelFile = Path.of("");

    @Option(
            names = "--integer",
            order = 1,
            description = "Enforce integrality, and name the variables whose integrality is part of the conflict.")
    boolean integer;

    @Option(
            names = "--all",
            order = 2,
            description = "Keep finding conflicts that share no member, until the rest of the model is feasible.")
    boolean all;

    @Option(
            names = "--keep",
            order = 3,
            paramLabel = "PATTERN",
            description =
                    "Take the rows and variable bounds with matching names as given, so that they are never listed as members of a conflict. * and ? are wildcards. May be repeated.")
    List<String> keep = new ArrayList<>();

    @Option(
            names = "--insist",
            order = 4,
            description =
                    "Prove irreducibility and find the margin however long that takes. By default the effort is capped, except under --json without --all, --integer and --keep.")
    boolean insist;

    @Option(
            names = "--subsystem",
            order = 5,
            paramLabel = "FILE.mps|FILE.lp",
            description = "Write the rows and bounds of the conflicts as a model.")
    @Nullable
    Path subsystem;

    @Option(
            names = "--certificate",
            order = 6,
            paramLabel = "FILE",
            description =
                    "Write the proof that the first conflict is infeasible, or a solution if the model is feasible.")
    @Nullable
    Path certificate;

    @Option(
            names = "--report",
            order = 7,
            paramLabel = "FILE.html",
            description = "Write a self-contained HTML page with the conflicts and a repair.")
    @Nullable
    Path report;

    public ExplainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    public int execute() throws Failure {
        new Outputs(List.of(modelFile)).claimModel(subsystem).claim(certificate).claim(report);
        Supervisor supervisor = new Supervisor(timeLimit);
        JsonLine fallback = new JsonLine()
                .put("model", modelFile)
                .put("verdict", "unknown")
                .put("conflict", List.of())
                .put("irreducible", false)
                .put("margin", null);
        return prove(
                supervisor,
                all ? fallback.put("conflicts", List.of()) : fallback,
                interim -> explain(read(modelFile), interim));
    }

    private Conclusion<Integer> explain(Model model, Interim<Integer> interim) throws Failure {
        Inquiry inquiry = Inquiry.defaults()
                .withAll(all)
                .withIntegrality(integer)
                .withKept(NamePattern.anyOf(model, "--keep", keep))
                .withInsistence(insist || (json && !all && !integer && keep.isEmpty()))
                .withMargin(insist || !integer || !Relaxations.hasIntegers(model));
        Consumer<Diagnosis> narrator = json ? partial -> {} : new Narrator(terminal, modelFile, model, inquiry);
        Function<Diagnosis, ExplanationReport> describe =
                known -> new ExplanationReport(modelFile, model, inquiry, known);
        Consumer<Diagnosis> listener = known -> {
            interim.keep(conclusion(describe.apply(known), Optional.empty(), Optional.empty()));
            interim.announce(() -> narrator.accept(known));
        };
        Diagnosis diagnosis = Ellcert.diagnose(model, inquiry, watched(modelFile), listener);
        listener.accept(diagnosis);
        ExplanationReport text = describe.apply(diagnosis);
        Optional<Advice> advice = json && report == null ? Optional.empty() : repairOfLeadingRows(text);
        Optional<String> sentence = advice.map(Advice::sentence);
        Optional<RepairReport> leading = advice.flatMap(Advice::repair);
        if (report == null
                || diagnosis.conflicts().isEmpty()
                || leading.flatMap(found -> found.repair().proof()).isPresent()) {
            return conclusion(text, sentence, leading);
        }
        interim.keep(conclusion(text, sentence, leading));
        return conclusion(
                text, sentence, Optional.of(repair(text, inquiry.kept().negate(), "")));
    }

    /**
     * Returns what follows the narrated findings.
     *
     * @param advice what the text says about a repair
     * @param shown the repair on the page
     */
    private Conclusion<Integer> conclusion(
            ExplanationReport text, Optional<String> advice, Optional<RepairReport> shown) {
        return delivery -> {
            String reason = delivery.unfinished(text.diagnosis().unfinished());
            terminal.warn(text.warnings());
            write(delivery, text.model(), text.diagnosis());
            delivery.write(
                    report, file -> new ConflictPage(text, shown, reason).page().write(file));
            if (json) {
                terminal.print(delivery.withErrors(text.json(reason)).toString());
            } else {
                advice.ifPresent(terminal::print);
                terminal.print(text.rest());
                // The text would blame the default effort for a margin that the limit has cost.
                if (reason.isEmpty() || text.diagnosis().margin().isPresent()) {
                    terminal.print(text.margin());
                }
            }
            if (!reason.isEmpty()) {
                terminal.error(name(modelFile) + ": unfinished: " + reason);
            }
            return reason.isEmpty() ? Exit.OK : Exit.UNDECIDED;
        };
    }

    /**
     * The Farkas proof of a large conflict gives only a lower bound on how far its leading family must be loosened. This
     * solves the repair problem for that family, which gives the amount itself.
     */
    private Optional<Advice> repairOfLeadingRows(ExplanationReport text) {
        List<InfeasibleSubsystem> conflicts = text.diagnosis().conflicts();
        if (conflicts.size() != 1 || text.diagnosis().unfinished().isPresent()) {
            return Optional.empty();
        }
        Optional<String> leading = new ConflictText(text.model(), conflicts.get(0)).patternWorthRepairing();
        if (leading.isEmpty()) {
            return Optional.empty();
        }
        String glob = leading.get();
        NamePattern pattern = new NamePattern(glob);
        Predicate<Inequality> movable = text.inquiry().kept().negate().and(side -> pattern.matches(side.name()));
        if (text.model().nonzeros() <= MOST_NONZEROS_TO_DECIDE_FIRST
                && Ellcert.certify(Sides.without(text.model(), movable), forARepair(text))
                        instanceof Outcome.Infeasible) {
            return Optional.of(new Advice(RepairReport.cannotMend(glob), Optional.empty()));
        }
        RepairReport repair = repair(text, movable, glob);
        return Optional.of(new Advice(repair.inBrief(), Optional.of(repair)));
    }

    private Options forARepair(ExplanationReport text) {
        Statistics effort = text.diagnosis().relaxation().statistics();
        Duration time = Collections.max(List.of(
                LEAST_TIME_FOR_A_REPAIR,
                effort.search().plus(effort.lift()).plus(effort.verify()).multipliedBy(VERDICTS_FOR_A_REPAIR)));
        return insist ? watched(modelFile) : watched(modelFile).withTimeLimit(time);
    }

    private RepairReport repair(ExplanationReport text, Predicate<Inequality> movable, String only) {
        RepairTerms terms = RepairTerms.defaults().withMovable(movable);
        Repair repair = Ellcert.repair(integer ? text.model() : text.model().relaxed(), terms, forARepair(text));
        return new RepairReport(modelFile, text.model(), !integer, terms, only, repair);
    }

    private void write(Delivery delivery, Model model, Diagnosis diagnosis) {
        List<InfeasibleSubsystem> conflicts = diagnosis.conflicts();
        if (subsystem != null && conflicts.isEmpty()) {
            terminal.warn(List.of(subsystem + " was not written: there is no conflict to write"));
        }
        if (subsystem != null && !conflicts.isEmpty()) {
            SubsystemFile beside = new SubsystemFile(model, conflicts, subsystem);
            delivery.write(subsystem, file -> terminal.warn(beside.write()));
            delivery.write(certificate, beside::writeProof);
        } else if (!conflicts.isEmpty()) {
            delivery.write(certificate, conflicts.get(0)::writeCertificate);
        } else if (diagnosis.wholeSolution().isPresent()) {
            delivery.write(
                    certificate,
                    file -> CertificateFiles.writeInteger(
                            diagnosis.wholeSolution().get(), file));
        } else if (diagnosis.relaxation() instanceof Outcome.Decided decided
                && diagnosis.verdict().equals(Optional.of(decided.verdict()))) {
            delivery.write(certificate, file -> CertificateFiles.write(decided.certificate(), file));
        } else if (certificate != null) {
            terminal.warn(List.of(certificate + " was not written: there is no proof to write"));
        }
    }
}
