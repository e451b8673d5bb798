package org.ellcert.engine.internal.algebra.floating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ellcert.verify.shared.Checkpoint;

/** The block triangular form of a square pattern that has a full transversal (Duff and Reid, 1978). */
public final class BlockTriangle {
    private static final int NONE = -1;

    /** A square diagonal block. Its rows have further entries only in the columns of earlier blocks. */
    public record Block(int[] rows, int[] columns) {}

    private final int[][] pattern;
    private final int[] rowOfColumn;
    private final int[] columnOfRow;

    // A depth-first search: the rows on its path, and how many entries of each it has followed.
    private final int[] path;
    private final int[] followed;

    private BlockTriangle(int[][] pattern) {
        this.pattern = pattern;
        rowOfColumn = new int[pattern.length];
        columnOfRow = new int[pattern.length];
        path = new int[pattern.length];
        followed = new int[pattern.length];
        Arrays.fill(rowOfColumn, NONE);
        Arrays.fill(columnOfRow, NONE);
    }

    /**
     * Takes the columns of each row, and returns the diagonal blocks, grouped into independent subsystems. It is
     * fastest when most diagonal entries are nonzero.
     */
    public static Collection<List<Block>> of(int[][] pattern) {
        BlockTriangle form = new BlockTriangle(pattern);
        for (int i = 0; i < pattern.length; i++) {
            for (int j : pattern[i]) {
                if (j == i) {
                    form.match(i, j);
                }
            }
        }
        int[] visitor = new int[pattern.length];
        Arrays.fill(visitor, NONE);
        for (int i = 0; i < pattern.length; i++) {
            if (form.columnOfRow[i] == NONE) {
                form.augment(i, visitor);
            }
        }
        return form.grouped(form.components());
    }

    /** Groups the blocks by connected component, with a union-find structure over the rows. */
    private Collection<List<Block>> grouped(List<Block> blocks) {
        int[] leader = IntStream.range(0, pattern.length).toArray();
        for (int i = 0; i < pattern.length; i++) {
            for (int j : pattern[i]) {
                leader[find(leader, rowOfColumn[j])] = find(leader, i);
            }
        }
        Map<Integer, List<Block>> groups = new LinkedHashMap<>();
        blocks.forEach(block -> groups.computeIfAbsent(find(leader, block.rows[0]), first -> new ArrayList<>(1))
                .add(block));
        return groups.values();
    }

    private static int find(int[] leader, int row) {
        int i = row;
        while (leader[i] != i) {
            leader[i] = leader[leader[i]];
            i = leader[i];
        }
        return i;
    }

    private void match(int i, int j) {
        rowOfColumn[j] = i;
        columnOfRow[i] = j;
    }

    private void augment(int root, int[] visitor) {
        Checkpoint.poll();
        int depth = 0;
        path[0] = root;
        followed[root] = 0;
        int free = freeColumn(root);
        while (free == NONE) {
            int i = path[depth];
            if (followed[i] == pattern[i].length) {
                depth--;
            } else {
                int next = rowOfColumn[pattern[i][followed[i]++]];
                if (visitor[next] != root) {
                    visitor[next] = root;
                    followed[next] = 0;
                    path[++depth] = next;
                    free = freeColumn(next);
                }
            }
        }
        for (; depth >= 0; depth--) {
            int released = columnOfRow[path[depth]];
            match(path[depth], free);
            free = released;
        }
    }

    private int freeColumn(int i) {
        for (int j : pattern[i]) {
            if (rowOfColumn[j] == NONE) {
                return j;
            }
        }
        return NONE;
    }

    /** Tarjan's strongly connected components, which come out with every block after those that it depends on. */
    private List<Block> components() {
        List<Block> blocks = new ArrayList<>();
        int[] number = new int[pattern.length];
        int[] lowest = new int[pattern.length];
        IntList pending = new IntList();
        Arrays.fill(followed, 0);
        int count = 0;
        for (int root = 0; root < pattern.length; root++) {
            path[0] = root;
            for (int depth = number[root] == 0 ? 0 : -1; depth >= 0; ) {
                int i = path[depth];
                if (number[i] == 0) {
                    number[i] = ++count;
                    lowest[i] = count;
                    pending.add(i);
                }
                if (followed[i] < pattern[i].length) {
                    int next = rowOfColumn[pattern[i][followed[i]]];
                    if (number[next] == 0) {
                        path[++depth] = next;
                    } else {
                        lowest[i] = Math.min(lowest[i], lowest[next]);
                        followed[i]++;
                    }
                } else {
                    if (lowest[i] == number[i]) {
                        blocks.add(close(i, pending, lowest));
                    }
                    depth--;
                }
            }
        }
        return blocks;
    }

    private Block close(int first, IntList pending, int[] lowest) {
        int start = pending.size() - 1;
        while (pending.get(start) != first) {
            start--;
        }
        Block block = new Block(new int[pending.size() - start], new int[pending.size() - start]);
        for (int k = 0; k < block.rows.length; k++) {
            block.rows[k] = pending.get(start + k);
            block.columns[k] = columnOfRow[block.rows[k]];
            lowest[block.rows[k]] = Integer.MAX_VALUE;
        }
        pending.truncate(start);
        return block;
    }
}
