package org.ellcert.engine.internal.lp.presolve;

import static org.ellcert.engine.internal.lp.presolve.LinkedMatrix.END;

import java.util.Arrays;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Fixes dominated columns. A variable that is in one row and lacks a bound can move that row's activity without end, at a
 * price that bounds the row's dual value. Another variable goes to its bound if that clearly pays even when all the rows
 * in its way are moved back at those prices.
 */
final class Domination {
    private final Remainder rest;
    private final LinkedMatrix matrix;

    /** At 2i the node of the cheapest such variable that lowers row i, and at 2i + 1 of one that raises it. */
    private final int[] movers;

    private Domination(Remainder rest) {
        this.rest = rest;
        matrix = rest.matrix;
        movers = new int[2 * (rest.removed.length - rest.n)];
        Arrays.fill(movers, END);
    }

    static void reduce(Remainder rest, ColumnRules columns) {
        Domination domination = new Domination(rest);
        boolean any = false;
        for (int j = 0; j < rest.n; j++) {
            any |= !rest.removed[j] && rest.matrix.length(j) == 1 && domination.offer(j);
        }
        for (int j = 0; any && j < rest.n; j++) {
            Checkpoint.poll();
            for (int direction = -1; direction <= 1 && !rest.removed[j]; direction += 2) {
                if (rest.hasSide(j, direction) && domination.pays(j, direction)) {
                    columns.fixAtBound(j, direction);
                }
            }
        }
    }

    private boolean offer(int j) {
        int node = matrix.first(j);
        for (int direction = -1; direction <= 1; direction += 2) {
            int move = direction * matrix.sign(node);
            int place = place(matrix.across(node), move);
            if (!rest.hasSide(j, direction)
                    && (movers[place] == END || price(LinkedMatrix.twin(node), move) < price(movers[place], move))) {
                movers[place] = LinkedMatrix.twin(node);
            }
        }
        return !rest.hasSide(j, 1) || !rest.hasSide(j, -1);
    }

    private int place(int row, int move) {
        return 2 * (row - rest.n) + (move > 0 ? 1 : 0);
    }

    /** Returns the cost of moving a row's activity one unit up (move 1) or down (−1) by the variable of its node. */
    private double price(int node, int move) {
        return move * Program.image(rest.costs[matrix.across(node)]) / matrix.value(node);
    }

    private boolean pays(int j, int direction) {
        double cost = direction * Program.image(rest.costs[j]);
        double size = Math.abs(cost);
        for (int node = matrix.first(j); node != END; node = matrix.next(node)) {
            int move = direction * matrix.sign(node);
            if (rest.hasSide(matrix.across(node), move)) {
                int mover = movers[place(matrix.across(node), -move)];
                if (mover == END || matrix.across(mover) == j || rest.removed[matrix.across(mover)]) {
                    return false;
                }
                double term = Math.abs(matrix.value(node)) * price(mover, -move);
                cost += term;
                size += Math.abs(term);
            }
        }
        return cost < -Remainder.CLOSE * size;
    }
}
