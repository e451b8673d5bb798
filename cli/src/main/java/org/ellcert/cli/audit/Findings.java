package org.ellcert.cli.audit;

import org.ellcert.cli.report.Page;
import org.ellcert.cli.terminal.Exit;
import org.ellcert.verify.Finding;

/** How the finding of an audit shows: as the colour of a page, and as an exit code. */
final class Findings {
    private Findings() {}

    static Page.Tone tone(Finding finding) {
        return switch (finding) {
            case EXACT, APPROXIMATE -> Page.Tone.GOOD;
            case WRONG -> Page.Tone.BAD;
            case UNDECIDED -> Page.Tone.NEUTRAL;
        };
    }

    static int exitCode(Finding finding) {
        return switch (finding) {
            case EXACT, APPROXIMATE -> Exit.OK;
            case WRONG -> Exit.REFUTED;
            case UNDECIDED -> Exit.UNDECIDED;
        };
    }
}
