package org.ellcert.engine.internal.question.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ellcert.engine.internal.algebra.floating.IntList;
import org.ellcert.engine.internal.lp.program.Folding;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.SlabSide;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/** A growing part of a system: the rows of some conflicts, the rows nearest to them, and all bounds of their variables. */
final class Scope {
    /** About this many neighbouring rows are added with each conflict, which saves most further rounds. */
    private static final int NEIGHBOURS = 150;

    /** A row with more terms than this links distant parts of the model, and does not count as a neighbour. */
    private static final int LONGEST_NEIGHBOUR = 40;

    private final Program system;
    private final int n;
    private final BitSet slabs = new BitSet();

    /** For each variable, the slabs of the short rows that it is in. */
    private final IntList[] shortRowsOf;

    Scope(Program system) {
        this.system = system;
        n = system.variableCount();
        shortRowsOf = new IntList[n];
        Arrays.setAll(shortRowsOf, j -> new IntList());
        for (int k = n; k < system.size(); k++) {
            if (variables(k).length <= LONGEST_NEIGHBOUR) {
                for (int j : variables(k)) {
                    shortRowsOf[j].add(k);
                }
            }
        }
    }

    private int[] variables(int slab) {
        return slab < n ? new int[] {slab} : system.columns()[slab - n];
    }

    /** Returns how many of these sides are those of rows with several terms. */
    long rows(Collection<SlabSide> sides) {
        return sides.stream().filter(side -> variables(side.slab()).length > 1).count();
    }

    /** Adds conflicts, and returns whether that has added anything. */
    boolean add(List<Map<SlabSide, Rational>> conflicts, boolean withNeighbours) {
        int before = slabs.cardinality();
        for (Map<SlabSide, Rational> conflict : conflicts) {
            Checkpoint.poll();
            addWithNeighbours(conflict.keySet(), withNeighbours ? NEIGHBOURS : 0);
        }
        return slabs.cardinality() > before;
    }

    private void addWithNeighbours(Collection<SlabSide> conflict, int neighbours) {
        Set<Integer> seen = conflict.stream().map(SlabSide::slab).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Integer> near = new ArrayList<>(seen);
        int enough = near.size() + neighbours;
        for (int next = 0; next < near.size(); next++) {
            slabs.set(near.get(next));
            for (int j : variables(near.get(next))) {
                slabs.set(j);
                for (int k : shortRowsOf[j].toArray()) {
                    if (variables(k).length == 1) {
                        slabs.set(k);
                    } else if (near.size() < enough && seen.add(k)) {
                        near.add(k);
                    }
                }
            }
        }
    }

    Folding fold() {
        return new Folding(system, slabs.stream().toArray());
    }
}
