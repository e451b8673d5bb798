package org.ellcert.cli.explain;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.ellcert.cli.conflict.ConflictText;
import org.ellcert.cli.conflict.ExplanationReport;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.engine.Diagnosis;
import org.ellcert.engine.InfeasibleSubsystem;
import org.ellcert.engine.Inquiry;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;

/** Prints each finding of {@code explain} when it is made, and none twice. */
final class Narrator implements Consumer<Diagnosis> {
    /** Further conflicts get one line each. */
    private static final int MOST_IN_FULL = 10;

    private final Terminal terminal;
    private final Path file;
    private final Model model;
    private final Inquiry inquiry;
    private boolean begun;
    private int finished;

    /** The members of a first conflict that was printed while it was still being reduced. */
    private List<Inequality> provisional = List.of();

    Narrator(Terminal terminal, Path file, Model model, Inquiry inquiry) {
        this.terminal = terminal;
        this.file = file;
        this.model = model;
        this.inquiry = inquiry;
    }

    @Override
    public void accept(Diagnosis diagnosis) {
        if (!begun) {
            ExplanationReport report = new ExplanationReport(file, model, inquiry, diagnosis);
            terminal.print(report.headline());
            terminal.print(report.solution());
            begun = true;
        }
        List<InfeasibleSubsystem> conflicts = diagnosis.conflicts();
        for (; finished < conflicts.size() - (diagnosis.isProvisional() ? 1 : 0); finished++) {
            InfeasibleSubsystem conflict = conflicts.get(finished);
            if (finished >= MOST_IN_FULL) {
                terminal.print(subject() + ": " + text(conflict).gist());
                continue;
            }
            if (provisional.isEmpty() || !provisional.equals(conflict.members())) {
                terminal.print(text(conflict).lines(subject()));
            }
            terminal.print(text(conflict).whatIsProved(!inquiry.insistence()));
            provisional = List.of();
        }
        if (diagnosis.isProvisional() && finished == 0) {
            terminal.print(text(conflicts.get(0)).lines(subject()));
            terminal.print("Proved infeasible. Now looking for an irreducible part of it.");
            provisional = conflicts.get(0).members();
        }
    }

    private String subject() {
        if (inquiry.all()) {
            return "Conflict " + (finished + 1) + (provisional.isEmpty() ? "" : ", once reduced,");
        }
        return provisional.isEmpty() ? "The conflict" : "A smaller conflict";
    }

    private ConflictText text(InfeasibleSubsystem conflict) {
        return new ConflictText(model, conflict);
    }
}
