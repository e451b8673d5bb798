package org.ellcert.engine.internal.mip.clauses;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.ellcert.verify.shared.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Conflict-driven search without the relaxation, as in SAT solvers, for models whose open variables are all integer and
 * bounded. It wins where the relaxation says little: colouring, scheduling, logic. It can be stopped and taken up again.
 */
public final class ClauseSearch {
    /** The number of conflicts between restarts is this times a term of the Luby sequence. */
    private static final int RESTART_UNIT = 100;

    private final Domain domain;
    private final Activities activities;
    private final Learned learned;
    private final Analysis analysis;
    private final IntList starts = new IntList();

    /** The last value of each variable, which the next decision on it prefers (phase saving). */
    private final double[] preferred;

    private int propagated;
    private long conflicts;
    private long nextRestart = RESTART_UNIT;
    private int restarts;

    private @Nullable Nogood contradiction;
    private double @Nullable [] point;

    public ClauseSearch(Knapsacks rows) {
        domain = new Domain(rows);
        activities = new Activities(rows.facts.variableCount(), rows.facts.openIntegers());
        learned = new Learned(domain);
        analysis = new Analysis(domain, activities, starts);
        preferred = new double[rows.facts.variableCount()];
    }

    public static boolean suits(Facts facts) {
        return facts.faithful
                && IntStream.range(0, facts.variableCount())
                        .allMatch(j -> facts.isFixed(j)
                                || (facts.integer[j]
                                        && Math.max(-facts.limits[2 * j], facts.limits[2 * j + 1])
                                                < Literals.MOST_VALUE));
    }

    public Optional<Nogood> contradiction() {
        return Optional.ofNullable(contradiction);
    }

    /**
     * Returns a point that satisfies the rows in doubles. The search ends with it, even if the exact check rejects it.
     */
    public Optional<double[]> point() {
        return Optional.ofNullable(point);
    }

    public boolean hasEnded() {
        return contradiction != null || point != null;
    }

    public void run(long work) {
        for (long end = domain.work + work; domain.work < end && !hasEnded(); ) {
            Checkpoint.poll();
            Nogood conflict = propagate();
            if (conflict != null) {
                learn(conflict);
            } else if (conflicts >= nextRestart) {
                nextRestart = conflicts + RESTART_UNIT * luby(++restarts);
                backtrack(0);
                learned.reduce();
            } else {
                decide();
            }
        }
    }

    /** Returns term k, from 1, of 1, 1, 2, 1, 1, 2, 4, … */
    private static long luby(int k) {
        int power = Integer.highestOneBit(k);
        return k == 2 * power - 1 ? power : luby(k - power + 1);
    }

    private @Nullable Nogood propagate() {
        // Wide bounds can tighten each other in tiny steps almost for ever, so a long trail ends propagation.
        int longestTrail = 20 * domain.limits.length + 10_000;
        Nogood conflict = null;
        do {
            while (conflict == null && propagated < domain.size()) {
                conflict = learned.propagate(Literals.slot(domain.literal(propagated++)));
            }
            conflict = conflict == null ? domain.propagate() : conflict;
        } while (conflict == null && propagated < domain.size() && domain.size() < longestTrail);
        return conflict;
    }

    private void learn(Nogood conflict) {
        conflicts++;
        Analysis.Lesson lesson = analysis.learn(conflict);
        int[] positions = lesson.positions();
        if (positions.length == 0) {
            contradiction = lesson.nogood();
            return;
        }
        long[] literals = Arrays.stream(positions).mapToLong(domain::literal).toArray();
        if (literals.length > 1) {
            learned.add(lesson.nogood(), literals, (int)
                    Arrays.stream(positions).map(analysis::level).distinct().count());
        }
        long asserted = Literals.negated(literals[0]);
        backtrack(positions.length == 1 ? 0 : analysis.level(positions[1]) + 1);
        domain.assign(asserted, lesson.nogood());
        activities.decay();
        domain.work += 500;
    }

    /** Undoes all but that many decisions. */
    private void backtrack(int levels) {
        if (levels < starts.size()) {
            for (int position = starts.get(levels); position < domain.size(); position++) {
                int j = Literals.variable(domain.literal(position));
                preferred[j] = domain.isFixed(j) ? domain.limits[2 * j] : preferred[j];
                activities.insert(j);
            }
            domain.undo(starts.get(levels));
            starts.truncate(levels);
            propagated = domain.size();
        }
    }

    /** Halves the range of the most active variable. */
    private void decide() {
        while (activities.top() >= 0 && domain.isFixed(activities.top())) {
            activities.removeTop();
            domain.work += 30;
        }
        int j = activities.top();
        if (j < 0) {
            point = IntStream.range(0, preferred.length)
                    .mapToDouble(k -> domain.limits[2 * k])
                    .toArray();
            return;
        }
        double middle = Math.floor((domain.limits[2 * j] + domain.limits[2 * j + 1]) / 2);
        starts.add(domain.size());
        domain.assign(preferred[j] <= middle ? Literals.atMost(j, middle) : Literals.atLeast(j, middle + 1), null);
    }
}
