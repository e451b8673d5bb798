package org.ellcert.engine.internal.algebra.floating;

import java.util.Arrays;

/** A normal matrix that is formed and factored in full. */
public final class DenseNormalMatrix implements NormalMatrix {
    private final int size;
    private final double[][] vectors;
    private final double[][] rows;
    private final double[] weights;

    public DenseNormalMatrix(SparseMatrix b) {
        size = b.width();
        vectors = b.toDense();
        rows = Triangle.allocate(0, size);
        weights = new double[size];
    }

    @Override
    public double[] times(double[] x) {
        double[] product = new double[vectors.length];
        for (int i = 0; i < product.length; i++) {
            product[i] = Vectors.dot(vectors[i], x, size);
        }
        return product;
    }

    @Override
    public double[] transposeTimes(double[] x) {
        return Vectors.combine(x, vectors, size);
    }

    @Override
    public void factor(double[] e, double[] w) {
        for (int i = 0; i < size; i++) {
            Arrays.fill(rows[i], 0);
            rows[i][i] = e[i];
        }
        Triangle.addOuterProducts(rows, 0, size, vectors, w, 0, vectors.length);
        double[] least = new double[size];
        for (int i = 0; i < size; i++) {
            least[i] = LEAST_PIVOT * rows[i][i];
        }
        Triangle.eliminate(rows, 0, least, weights);
    }

    @Override
    public double[] solve(double[] rightSide) {
        double[] x = rightSide.clone();
        Triangle.forward(rows, 0, weights, x);
        Triangle.backward(rows, 0, weights, x);
        return x;
    }
}
