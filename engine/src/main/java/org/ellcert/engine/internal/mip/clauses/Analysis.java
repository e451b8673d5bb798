package org.ellcert.engine.internal.mip.clauses;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.engine.internal.mip.proof.Resolvent;

/**
 * Conflict analysis: resolves a conflict back to its first unique implication point, and records each step for the
 * proof.
 */
final class Analysis {
    private final Domain domain;
    private final Activities activities;

    /** Where on the trail each decision level starts. */
    private final IntList starts;

    /** For each literal assigned before the first decision, the unit nogood that holds only its negation. */
    private final List<Nogood> units = new ArrayList<>();

    /** The positions of the literals that the nogood has now. */
    private final BitSet present = new BitSet();

    Analysis(Domain domain, Activities activities, IntList starts) {
        this.domain = domain;
        this.activities = activities;
        this.starts = starts;
    }

    /** A learned nogood, and the positions of its literals from the last to the first. */
    record Lesson(Nogood nogood, int[] positions) {}

    /** Learns from a nogood whose literals all hold. If no decision has been taken, the result has no literals. */
    Lesson learn(Nogood conflict) {
        int settled = starts.size() == 0 ? domain.size() : starts.get(0);
        while (units.size() < settled) {
            int position = units.size();
            long own = Literals.negated(domain.literal(position));
            Resolvent unit = start(requireNonNull(domain.reason(position)), own);
            removeSettled(unit, position);
            units.add(unit.finish(new long[] {own}));
        }
        Resolvent resolvent = start(conflict, Literals.NONE);
        int last = present.length() - 1;
        int levelStart = last < settled ? Integer.MAX_VALUE : starts.get(level(last));
        for (; last >= settled && present.previousSetBit(last - 1) >= levelStart; last = present.length() - 1) {
            resolve(resolvent, last);
        }

        // Minimise the nogood: remove each literal that the others imply, and keep only the strongest on each slot.
        for (int position = present.previousSetBit(Math.max(-1, last - 1));
                position >= settled;
                position = present.previousSetBit(position - 1)) {
            if (isImplied(position, settled)) {
                resolve(resolvent, position);
            }
        }
        removeSettled(resolvent, settled);
        int[] positions = removeWeaker(resolvent);
        return new Lesson(
                resolvent.finish(Arrays.stream(positions)
                        .mapToLong(domain::literal)
                        .sorted()
                        .toArray()),
                positions);
    }

    /** Returns the level, from 0, of a position at or after the first decision. */
    int level(int position) {
        int low = 0;
        for (int high = starts.size(); high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (starts.get(middle) <= position) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private Resolvent start(Nogood nogood, long except) {
        present.clear();
        Resolvent resolvent = new Resolvent(nogood);
        take(resolvent, nogood, except);
        return resolvent;
    }

    private void resolve(Resolvent resolvent, int position) {
        Nogood reason = requireNonNull(domain.reason(position));
        present.clear(position);
        resolvent.record(domain.literal(position), reason);
        take(resolvent, reason, Literals.negated(domain.literal(position)));
    }

    /** Adds the literals of a nogood. One that holds because of a stronger literal on the trail is replaced by that. */
    private void take(Resolvent resolvent, Nogood nogood, long except) {
        for (long literal : nogood.literals) {
            if (literal != except) {
                int position = domain.position(literal);
                weaken(resolvent, literal, domain.literal(position));
                if (!present.get(position)) {
                    present.set(position);
                    activities.bump(Literals.variable(literal));
                }
            }
        }
        domain.work += 20 + 15L * nogood.literals.length;
    }

    private static void weaken(Resolvent resolvent, long literal, long stronger) {
        if (stronger != literal) {
            resolvent.record(literal, Nogood.crossing(stronger, Literals.negated(literal)));
        }
    }

    private boolean isImplied(int position, int settled) {
        Nogood reason = domain.reason(position);
        long own = Literals.negated(domain.literal(position));
        for (int k = 0; reason != null && k < reason.literals.length; k++) {
            int cause = reason.literals[k] == own ? position : domain.position(reason.literals[k]);
            if (cause >= settled && !present.get(cause)) {
                return false;
            }
        }
        return reason != null;
    }

    private void removeSettled(Resolvent resolvent, int settled) {
        for (int position = present.previousSetBit(settled - 1);
                position >= 0;
                position = present.previousSetBit(position - 1)) {
            resolvent.record(domain.literal(position), units.get(position));
        }
        present.clear(0, settled);
    }

    private int[] removeWeaker(Resolvent resolvent) {
        Map<Integer, Long> strongest = new HashMap<>();
        IntList kept = new IntList();
        for (int position = present.length() - 1; position >= 0; position = present.previousSetBit(position - 1)) {
            long literal = domain.literal(position);
            Long stronger = strongest.putIfAbsent(Literals.slot(literal), literal);
            if (stronger == null) {
                kept.add(position);
            } else {
                weaken(resolvent, literal, stronger);
            }
        }
        return kept.toArray();
    }
}
