package org.ellcert.verify;

import java.util.Locale;

/** What an audit makes of a run or of another solver's answer. */
public enum Finding {
    /** What was claimed is true, and its numbers prove it as they stand. */
    EXACT,
    /** What was claimed is true, and its numbers are within the tolerance. */
    APPROXIMATE,
    /** What was claimed is false, or its numbers miss by more than the tolerance. */
    WRONG,
    /** Nothing was claimed, or the claim could not be settled. */
    UNDECIDED;

    /** Returns the name in lower case, as the command line spells it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
