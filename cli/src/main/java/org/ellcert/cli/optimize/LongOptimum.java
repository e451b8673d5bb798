package org.ellcert.cli.optimize;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.ellcert.cli.terminal.Terminal;
import org.ellcert.cli.text.OptimumText;
import org.ellcert.engine.OptimumProgress;
import org.ellcert.engine.Progress;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;

/** Tells the user that the exact optimum has long numbers, and shows the proved bounds while it is being sought. */
final class LongOptimum {
    private static final int SHOWN_DIGITS = 11;

    private final Terminal terminal;
    private final String name;
    private final Consumer<Progress> usualDisplay;
    private boolean noted;
    private String bounds = "";

    LongOptimum(Terminal terminal, String name, Consumer<Progress> usualDisplay) {
        this.terminal = terminal;
        this.name = name;
        this.usualDisplay = usualDisplay;
    }

    void show(OptimumProgress progress) {
        Optional<Rational> lower = progress.soFar().lower();
        Optional<Rational> upper = progress.soFar().upper();
        boolean enclosed = lower.isPresent() && upper.isPresent();
        String digits = String.format(Locale.ROOT, "%,d", progress.digits());
        if (!noted) {
            noted = true;
            String advice = enclosed
                    ? " The optimum" + OptimumText.enclosure(lower.get(), upper.get())
                            + ". Ctrl-C ends with these bounds, and --gap 1e-6 proves such bounds sooner."
                    : "";
            terminal.note(name + ": the exact solution has fractions of at least " + digits
                    + " digits, and may take very long." + advice);
        }
        if (enclosed) {
            bounds = name + ": bounds " + Abridged.decimal(lower.get(), SHOWN_DIGITS) + " to "
                    + Abridged.decimal(upper.get(), SHOWN_DIGITS) + ", " + digits + " digits so far";
            terminal.progress(bounds);
        }
    }

    void showPhase(Progress progress) {
        if (bounds.isEmpty()) {
            usualDisplay.accept(progress);
        } else {
            terminal.progress(bounds);
        }
    }
}
