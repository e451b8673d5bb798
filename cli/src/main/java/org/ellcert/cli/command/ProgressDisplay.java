package org.ellcert.cli.command;

import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.ProofText;
import org.ellcert.engine.Method;
import org.ellcert.engine.Progress;
import org.ellcert.engine.TreeProgress;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

/** Puts the engine's progress on one model into words, for the terminal's progress line. */
record ProgressDisplay(Terminal terminal, String name, Method method) {
    void showPhase(Progress progress) {
        long count = progress.count();
        show(
                switch (progress.phase()) {
                    case SEARCH -> count == 0 ? "preparing the search" : ProofText.stepName(method) + " " + count;
                    case LIFT -> "making the floating-point result exact";
                    case PIVOT -> "simplex pivot " + count;
                    case VERIFY -> "verifying";
                    case BRANCH -> count == 0 ? "tightening bounds and adding cuts" : "node " + count;
                });
    }

    void showTree(TreeProgress tree) {
        boolean noBounds = Double.isInfinite(tree.lower()) && Double.isInfinite(tree.upper());
        show("node " + tree.nodes() + ", " + tree.open() + " open"
                + (noBounds ? "" : ", bounds " + brief(tree.lower()) + " to " + brief(tree.upper())));
    }

    private void show(String activity) {
        terminal.progress(name + ": " + activity);
    }

    private static String brief(double bound) {
        return Double.isFinite(bound)
                ? Abridged.decimal(Rational.from(bound, NumberReading.DECIMAL), 8)
                : bound > 0 ? "inf" : "-inf";
    }
}
