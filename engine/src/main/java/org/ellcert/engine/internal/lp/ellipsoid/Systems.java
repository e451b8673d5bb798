package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.lp.ellipsoid.Inequalities.Row;
import org.ellcert.engine.internal.lp.search.Slabs;

/** The three ways of section 7.2 to turn a model into a system with bounds on its variables. */
public final class Systems {
    private Systems() {}

    /** The model within a box. A variable keeps the bounds that it has, unless they are further out than the box. */
    public static Inequalities boxed(Normals normals, double radius) {
        Slabs slabs = normals.slabs();
        int n = slabs.variableCount();
        List<Row> rows = new ArrayList<>();
        for (int side = 0; side < 2 * n; side++) {
            // The box lies around the variable's value nearest to zero.
            double reach = radius + Math.max(0, -limit(slabs, side ^ 1));
            double own = limit(slabs, side);
            rows.add(new Row(side, 0, Math.min(own, reach), own > reach));
        }
        for (int side : sides(normals, n)) {
            rows.add(new Row(side, 0, limit(slabs, side), false));
        }
        return new Inequalities(normals, n, rows);
    }

    /** Freund and Vera's Aᵀy − uη ≤ 0, with −e ≤ y ≤ e and 0 ≤ η ≤ 1. */
    static Inequalities homogenised(Normals normals) {
        int n = normals.slabs().variableCount();
        List<Row> rows = unitBox(n);
        rows.add(new Row(Inequalities.NO_SIDE, 1, 1, true));
        rows.add(new Row(Inequalities.NO_SIDE, -1, 0, true));
        for (int side : sides(normals, 0)) {
            rows.add(new Row(side, -limit(normals.slabs(), side), 0, false));
        }
        return new Inequalities(normals, n + 1, rows);
    }

    /** Phase 1: Aᵀy ≤ 0, with −e ≤ y ≤ e. */
    static Inequalities directions(Normals normals) {
        int n = normals.slabs().variableCount();
        List<Row> rows = unitBox(n);
        for (int side : sides(normals, 0)) {
            rows.add(new Row(side, 0, 0, false));
        }
        return new Inequalities(normals, n, rows);
    }

    /** Returns a side's loosened right-hand side, a lower one written as −a·y ≤ −L. */
    static double limit(Slabs slabs, int side) {
        double limit = side % 2 == 0 ? slabs.upper()[side / 2] : -slabs.lower()[side / 2];
        return limit + Tolerances.LOOSENING * Math.max(1, Math.abs(limit));
    }

    private static List<Row> unitBox(int n) {
        List<Row> rows = new ArrayList<>();
        for (int side = 0; side < 2 * n; side++) {
            rows.add(new Row(side, 0, 1, true));
        }
        return rows;
    }

    /** Returns the finite sides of the slabs from the given one on. The paper assumes that no normal is zero. */
    private static int[] sides(Normals normals, int firstSlab) {
        return IntStream.range(2 * firstSlab, 2 * normals.slabs().size())
                .filter(side -> Double.isFinite(limit(normals.slabs(), side)) && normals.squaredNorm(side / 2) > 0)
                .toArray();
    }
}
