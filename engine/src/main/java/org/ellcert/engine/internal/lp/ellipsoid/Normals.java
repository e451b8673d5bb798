package org.ellcert.engine.internal.lp.ellipsoid;

import java.util.Arrays;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.search.Slabs;
import org.jspecify.annotations.Nullable;

/** The slabs' normals, stored so that the product with all of them, which is most of a step's cost, is fast. */
public final class Normals {
    private final Slabs slabs;
    private final double @Nullable [][] byVariable;
    private final double[] rowProducts;

    public Normals(Slabs slabs) {
        this.slabs = slabs;
        byVariable = slabs.isDense() ? slabs.rows().transpose().toDense() : null;
        rowProducts = new double[slabs.rowCount()];
    }

    public Slabs slabs() {
        return slabs;
    }

    /** Writes each slab's activity at w, of which entries beyond the model's variables are ignored. */
    public void times(double[] w, double[] activities) {
        int n = slabs.variableCount();
        if (byVariable != null) {
            Arrays.fill(rowProducts, 0);
            Vectors.addRows(rowProducts, rowProducts.length, w, byVariable, 0, n);
        } else {
            for (int i = 0; i < rowProducts.length; i++) {
                rowProducts[i] = slabs.rows().dot(i, w);
            }
        }
        System.arraycopy(w, 0, activities, 0, n);
        System.arraycopy(rowProducts, 0, activities, n, rowProducts.length);
    }

    /** Adds factor times the normal of slab k to the target. */
    void add(int k, double factor, double[] target) {
        if (k < slabs.variableCount()) {
            target[k] += factor;
        } else {
            slabs.rows().addRow(k - slabs.variableCount(), factor, target);
        }
    }

    double squaredNorm(int k) {
        if (k < slabs.variableCount()) {
            return 1;
        }
        double[] values = slabs.rows().values()[k - slabs.variableCount()];
        return Vectors.dot(values, values, values.length);
    }
}
