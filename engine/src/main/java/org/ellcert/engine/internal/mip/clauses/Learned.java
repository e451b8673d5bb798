package org.ellcert.engine.internal.mip.clauses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ellcert.engine.internal.mip.proof.Literals;
import org.ellcert.engine.internal.mip.proof.Nogood;
import org.jspecify.annotations.Nullable;

/** Learned nogoods, which propagate by two watched literals each. */
final class Learned {
    /** A nogood over at most this many decision levels is kept for good. */
    private static final int GLUE = 3;

    private static final class Clause {
        final Nogood nogood;

        /** The first two are watched: they do not hold, unless all the others do. */
        final long[] literals;

        final int levels;
        boolean used = true;

        Clause(Nogood nogood, long[] literals, int levels) {
            this.nogood = nogood;
            this.literals = literals;
            this.levels = levels;
        }
    }

    private final Domain domain;
    private final List<List<Clause>> watchers = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();
    private int limit = 2000;

    Learned(Domain domain) {
        this.domain = domain;
        while (watchers.size() < domain.limits.length) {
            watchers.add(new ArrayList<>(0));
        }
    }

    /** Adds a nogood. The first two of {@code literals} must be those assigned last, and become its watches. */
    void add(Nogood nogood, long[] literals, int levels) {
        clauses.add(new Clause(nogood, literals, levels));
        watch(clauses.get(clauses.size() - 1));
    }

    private void watch(Clause clause) {
        watchers.get(Literals.slot(clause.literals[0])).add(clause);
        watchers.get(Literals.slot(clause.literals[1])).add(clause);
    }

    /** Assigns what follows from a slot's new bound, and returns a nogood whose literals all hold, if there is one. */
    @Nullable
    Nogood propagate(int slot) {
        List<Clause> watching = watchers.get(slot);
        domain.work += 12L * watching.size();
        for (int t = watching.size() - 1; t >= 0; t--) {
            Clause clause = watching.get(t);
            long[] literals = clause.literals;
            int own = Literals.slot(literals[0]) == slot ? 0 : 1;
            long other = literals[1 - own];
            if (!domain.holds(literals[own]) || domain.holds(Literals.negated(other))) {
                continue;
            }
            int free = 2;
            while (free < literals.length && domain.holds(literals[free])) {
                free++;
            }
            domain.work += 2L * free;
            if (free < literals.length) {
                long watched = literals[free];
                literals[free] = literals[own];
                literals[own] = watched;
                watching.set(t, watching.get(watching.size() - 1));
                watching.remove(watching.size() - 1);
                watchers.get(Literals.slot(watched)).add(clause);
            } else if (domain.holds(other)) {
                clause.used = true;
                return clause.nogood;
            } else {
                clause.used = true;
                domain.assign(Literals.negated(other), clause.nogood);
            }
        }
        return null;
    }

    /** Forgets half of the nogoods, if there are too many: the unused ones over many levels first. */
    void reduce() {
        if (clauses.size() > limit) {
            clauses.sort(Comparator.comparingInt(
                    clause -> clause.levels <= GLUE ? 0 : clause.used ? clause.levels : 3 * clause.levels));
            int glue = (int)
                    clauses.stream().filter(clause -> clause.levels <= GLUE).count();
            clauses.subList((clauses.size() + glue) / 2, clauses.size()).clear();
            limit = Math.max(limit + 300, 2 * glue);
            watchers.forEach(List::clear);
            for (Clause clause : clauses) {
                clause.used = false;
                watch(clause);
            }
        }
    }
}
