package org.ellcert.engine.internal.lp.simplex;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.SparseVector;

/**
 * Chooses the leaving slab by dual steepest edge (Forrest and Goldfarb, 1992). When very many basic slabs are violated,
 * it prices only a shortlist of those whose merit is above a cutoff.
 */
final class DualPricing {
    private static final int SHORTLIST = 300;
    private static final double LEAST_WEIGHT = 1e-4;

    private final Vertex vertex;

    /** The steepest-edge weights. They are indexed by slab, because refactorising may permute the basis. */
    final double[] weights;

    private final double[] merits;
    private final boolean[] listed;
    private final int[] shortlist;
    private final SparseVector product;
    private int size;
    private double cutoff;

    DualPricing(Vertex vertex) {
        this.vertex = vertex;
        weights = new double[vertex.values.length];
        Arrays.fill(weights, 1);
        merits = new double[vertex.m];
        listed = new boolean[vertex.m];
        shortlist = new int[vertex.m];
        product = new SparseVector(vertex.m);
    }

    /** Rebuilds the shortlist from all basis positions, with a cutoff that is estimated from a sample. */
    void reset() {
        cutoff = 0;
        size = 0;
        Arrays.fill(listed, false);
        for (int position = 0; position < vertex.m; position++) {
            notice(position);
        }
        vertex.ownWork += 3L * vertex.m;
        int wanted = SHORTLIST + vertex.m / 200;
        if (size > 2 * wanted) {
            double[] sample = new double[200];
            Arrays.setAll(sample, t -> merits[shortlist[(int) ((long) t * size / sample.length)]]);
            Arrays.sort(sample);
            cutoff = sample[sample.length - 1 - wanted * sample.length / size];
            int all = size;
            size = 0;
            for (int t = 0; t < all; t++) {
                int position = shortlist[t];
                listed[position] = merits[position] > cutoff || (merits[position] == cutoff && size < 2 * wanted);
                if (listed[position]) {
                    shortlist[size++] = position;
                }
            }
        }
    }

    void notice(int position) {
        int k = vertex.members[position];
        double miss = vertex.miss(k);
        double merit = miss == 0 ? 0 : miss * miss / weights[k];
        merits[position] = merit;
        if (merit > cutoff && !listed[position]) {
            listed[position] = true;
            shortlist[size++] = position;
        }
    }

    void notice(SparseVector changed) {
        for (int t = 0; t < changed.count; t++) {
            notice(changed.indices[t]);
        }
    }

    /** Returns the basis position that should leave, or −1 if the basis is primal feasible. */
    int choose() {
        int best = best();
        if (best < 0 && cutoff > 0) {
            reset();
            best = best();
        }
        return best;
    }

    private int best() {
        int best = -1;
        double most = 0;
        int kept = 0;
        double least = cutoff / 2;
        for (int t = 0; t < size; t++) {
            int position = shortlist[t];
            double merit = merits[position];
            if (merit > least) {
                shortlist[kept++] = position;
                if (merit > most) {
                    most = merit;
                    best = position;
                }
            } else {
                listed[position] = false;
            }
        }
        vertex.ownWork += size / 2;
        size = kept;
        return best;
    }

    /** Updates the weights for the pivot that is about to be taken. */
    void update(int position, int entering) {
        SparseVector column = vertex.column;
        double pivot = column.values[position];
        double weight = vertex.inverseRow.squaredNorm() / (pivot * pivot);
        product.copy(vertex.inverseRow);
        vertex.factors.solve(product);
        for (int t = 0; t < column.count; t++) {
            int other = column.indices[t];
            double entry = column.values[other];
            int k = vertex.members[other];
            double updated = weights[k] + entry * (entry * weight - 2 * product.values[other] / pivot);
            weights[k] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
        }
        weights[entering] = Math.max(LEAST_WEIGHT, weight);
    }
}
