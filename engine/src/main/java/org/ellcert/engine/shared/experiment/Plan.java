package org.ellcert.engine.shared.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ellcert.engine.Start;
import org.ellcert.verify.Verdict;

/**
 * Which cells to run, and on how many instances. Instance k of a cell is the family's system with seed k.
 *
 * @param table the one table to run, or 0 for all four
 * @param markedOnly whether to run only the cells that the paper marks with false verdicts or numerical failure
 * @param scatteredInstances the instances of a feasible cell with m ≤ 2n, up to n = 125
 */
public record Plan(int table, int mostVariables, boolean markedOnly, int instances, int scatteredInstances) {
    /** The boxes that the paper compares with its usual 10⁴. */
    public static final List<Double> OTHER_BOXES = List.of(1e3, 1e5);

    private static final int MOST_VARIABLES_FOR_OTHER_BOXES = 250;
    private static final int MOST_VARIABLES_FOR_MORE_INSTANCES = 125;

    /** Returns the cells with their numbers of instances. */
    public Map<Cell, Integer> cells(PaperTables paper) {
        Map<Cell, Integer> cells = new LinkedHashMap<>();
        for (Cell cell : paper.cells()) {
            Variant variant = cell.variant();
            boolean marked = !paper.figure(cell).orElseThrow().remark().isEmpty();
            if ((table != 0 && variant.table() != table) || cell.n() > mostVariables || (markedOnly && !marked)) {
                continue;
            }
            boolean more = cell.scatters() && cell.n() <= MOST_VARIABLES_FOR_MORE_INSTANCES;
            int count = more ? scatteredInstances : instances;
            cells.put(cell, count);
            cells.put(cell.with(Variant.NEWTON), count);
            if (variant.start() == Start.FREUND_VERA && cell.family() == Verdict.FEASIBLE) {
                cells.put(cell.with(variant.withUnitCentre()), count);
            }
            if (variant.equals(Variant.of(1, Start.BIG_M)) && cell.n() <= MOST_VARIABLES_FOR_OTHER_BOXES) {
                OTHER_BOXES.forEach(radius -> cells.put(cell.with(variant.withBigM(radius)), count));
            }
        }
        return cells;
    }
}
