package org.ellcert.engine.internal.algebra.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ellcert.verify.shared.Checkpoint;

/**
 * The elimination tree of a factor's panels, divided for parallel work into independent groups of whole subtrees and
 * the top of the tree above them. The number of groups is fixed, so that sums are the same on any number of cores.
 *
 * @param groups each in elimination order, as is {@code top}
 */
record PanelTree(List<List<Panel>> groups, List<Panel> top) {
    static final int GROUPS = 4;

    /** A subtree with more than this share of the work is split at its root. */
    private static final double LARGEST_SHARE = 1.0 / 6;

    static PanelTree of(FillPattern pattern) {
        Panel[] panels = pattern.supernodes().stream().map(Panel::new).toArray(Panel[]::new);
        int[] owner = new int[pattern.nodeOf().length];
        for (int s = 0; s < panels.length; s++) {
            Arrays.fill(
                    owner, panels[s].nodes[panels[s].firstPivot], panels[s].nodes[panels[s].nodes.length - 1] + 1, s);
        }
        int[] parents = new int[panels.length];
        double[] work = new double[panels.length];
        double total = 0;
        for (int s = 0; s < panels.length; s++) {
            Checkpoint.poll();
            link(panels[s], panels, owner);
            parents[s] = panels[s].firstPivot == 0 ? -1 : owner[panels[s].nodes[panels[s].firstPivot - 1]];
            work[s] += panels[s].cost();
            total += panels[s].cost();
            if (parents[s] >= 0) {
                work[parents[s]] += work[s];
            }
        }
        int[] group = assign(parents, work, LARGEST_SHARE * total);
        PanelTree tree = new PanelTree(
                Stream.<List<Panel>>generate(ArrayList::new).limit(GROUPS).toList(), new ArrayList<>());
        for (int s = 0; s < panels.length; s++) {
            Panel panel = panels[s];
            (group[s] < 0 ? tree.top : tree.groups.get(group[s])).add(panel);
            while (panel.shared < panel.firstPivot && group[owner[panel.nodes[panel.shared]]] < 0) {
                panel.shared++;
            }
        }
        return tree;
    }

    /** Tells each later panel which of the source's positions update it. */
    private static void link(Panel source, Panel[] panels, int[] owner) {
        for (int to = source.firstPivot; to > 0; ) {
            int target = owner[source.nodes[to - 1]];
            int from = to - 1;
            while (from > 0 && owner[source.nodes[from - 1]] == target) {
                from--;
            }
            panels[target].updates.add(new Panel.Update(source, from, to));
            to = from;
        }
    }

    /** Returns each panel's group, or −1 for the top. The heaviest subtrees go first, each to the lightest group. */
    private static int[] assign(int[] parents, double[] work, double most) {
        int[] group = new int[parents.length];
        double[] loads = new double[GROUPS];
        IntPredicate isRoot = s -> work[s] <= most && (parents[s] < 0 || work[parents[s]] > most);
        for (int root : IntStream.range(0, group.length)
                .filter(isRoot)
                .boxed()
                .sorted(Comparator.comparingDouble(s -> -work[s]))
                .toList()) {
            for (int g = 1; g < GROUPS; g++) {
                group[root] = loads[g] < loads[group[root]] ? g : group[root];
            }
            loads[group[root]] += work[root];
        }
        for (int s = group.length - 1; s >= 0; s--) {
            group[s] = work[s] > most ? -1 : isRoot.test(s) ? group[s] : group[parents[s]];
        }
        return group;
    }
}
