package org.ellcert.verify.internal.read;

import org.jspecify.annotations.Nullable;

/** Follows the set names of one MPS section. A line without one continues the set before it. */
final class MpsSets {
    private @Nullable String first;
    private String current = "";

    /** Takes a line's set name, and returns whether that moves to a set other than the first. */
    boolean enter(String name) {
        if (first == null) {
            first = name;
        }
        if (name.isEmpty() || name.equals(current)) {
            return false;
        }
        current = name;
        return !inFirst();
    }

    boolean inFirst() {
        return current.equals(first);
    }
}
