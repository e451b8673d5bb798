package org.ellcert.engine.internal.lp.presolve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * A part of a program that shares no variable with the rest, and so can be solved alone.
 *
 * @param slabs for each slab of the part, its number in the whole
 */
public record Component(Program program, int[] slabs) {
    /**
     * Splits a program, smallest part first, or returns nothing if there would be only one.
     *
     * @param least connected sets with fewer nonzeros are gathered until a part has this many
     * @param most connected sets with more nonzeros all stay together, in the last part
     */
    public static List<Component> of(Program whole, long least, long most) {
        int[] roots = roots(whole);
        long[] sizes = new long[roots.length];
        for (int i = 0; i < whole.rowCount(); i++) {
            sizes[roots[whole.variableCount() + i]] += whole.columns()[i].length;
        }
        int count = 0;
        for (int k = 0; k < roots.length; k++) {
            if (roots[k] == k) {
                sizes[count++] = sizes[k] << Integer.SIZE | k;
            }
        }
        long[] bySize = Arrays.copyOf(sizes, count);
        Arrays.sort(bySize);
        int[] parts = new int[roots.length];
        int last = 0;
        long filled = 0;
        long previous = 0;
        for (long key : bySize) {
            if (filled >= least && previous <= most) {
                last++;
                filled = 0;
            }
            parts[(int) key] = last;
            previous = key >> Integer.SIZE;
            filled += previous;
        }
        return last == 0 ? List.of() : cut(whole, last + 1, k -> parts[roots[k]]);
    }

    /** Returns for each slab one that stands for its connected set. */
    private static int[] roots(Program whole) {
        int[] parents = new int[whole.size()];
        Arrays.setAll(parents, k -> k);
        for (int i = 0; i < whole.rowCount(); i++) {
            Checkpoint.poll();
            for (int j : whole.columns()[i]) {
                int a = root(parents, whole.variableCount() + i);
                int b = root(parents, j);
                parents[Math.max(a, b)] = Math.min(a, b);
            }
        }
        Arrays.setAll(parents, k -> parents[parents[k]]);
        return parents;
    }

    private static int root(int[] parents, int slab) {
        int k = slab;
        while (parents[k] != k) {
            parents[k] = parents[parents[k]];
            k = parents[k];
        }
        return k;
    }

    private static List<Component> cut(Program whole, int count, IntUnaryOperator partOf) {
        IntList[] members = new IntList[count];
        Arrays.setAll(members, part -> new IntList());
        int[] positions = new int[whole.size()];
        for (int k = 0; k < positions.length; k++) {
            IntList own = members[partOf.applyAsInt(k)];
            positions[k] = own.size();
            own.add(k);
        }
        return Arrays.stream(members)
                .map(own -> of(whole, own.toArray(), positions))
                .toList();
    }

    private static Component of(Program whole, int[] slabs, int[] positions) {
        int n = whole.variableCount();
        int width = (int) Arrays.stream(slabs).filter(k -> k < n).count();
        int height = slabs.length - width;
        Program part =
                new Program(new int[height][], new Rational[height][], new Interval[slabs.length], new Rational[width]);
        Arrays.setAll(part.intervals(), t -> whole.intervals()[slabs[t]]);
        Arrays.setAll(part.costs(), t -> whole.costs()[slabs[t]]);
        for (int i = 0; i < height; i++) {
            int[] at = whole.columns()[slabs[width + i] - n].clone();
            for (int e = 0; e < at.length; e++) {
                at[e] = positions[at[e]];
            }
            part.columns()[i] = at;
            part.entries()[i] = whole.entries()[slabs[width + i] - n];
        }
        return new Component(part, slabs);
    }

    /** Writes the part's values, or its multipliers, into those of the whole, and returns the latter. */
    public Rational[] into(Rational[] ofWhole, Rational[] own) {
        for (int t = 0; t < own.length; t++) {
            ofWhole[slabs[t]] = own[t];
        }
        return ofWhole;
    }
}
