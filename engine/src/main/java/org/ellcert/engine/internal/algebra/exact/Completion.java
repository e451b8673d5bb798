package org.ellcert.engine.internal.algebra.exact;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ellcert.engine.internal.algebra.floating.BlockTriangle;
import org.ellcert.engine.internal.algebra.floating.BlockTriangle.Block;
import org.ellcert.engine.internal.algebra.floating.Prime;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Completes a vector x so that given rows of a matrix satisfy aᵢ·x = targetᵢ. It chooses a largest independent set of
 * those rows, and as many columns as unknowns; the caller gives the other entries of x. Rows that can be solved by
 * substitution go into {@link Layers}. The others are the <em>core</em>, which is solved by elimination.
 *
 * <p>With the model's rows this makes a point; with its columns, multipliers.
 */
public final class Completion {
    /** A core with fewer rows than this is solved quickly by either method, and is treated as sparse. */
    private static final int LEAST_DENSE_SIZE = 48;

    private static final double MOST_OF_THE_CORE = 0.8;

    private final ExactMatrix matrix;
    private final Layers layers;
    private final Equations core;
    private final SquarePart part;
    private final int[] rows;
    private final boolean[] solved;

    private Completion(Layers layers, Equations core, SquarePart part) {
        this.layers = layers;
        this.core = core;
        this.part = part;
        matrix = core.matrix();
        int rank = part.equations().length;
        rows = new int[rank + layers.rows.size()];
        solved = new boolean[matrix.scaled().width()];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = k < rank ? core.rows()[part.equations()[k]] : layers.rows.get(k - rank);
            solved[k < rank ? core.columns()[part.unknowns()[k]] : layers.unknowns.get(k - rank)] = true;
        }
    }

    /**
     * Chooses rows and unknowns by dense or by sparse elimination, whichever suits the core.
     *
     * @param weights for each column, the square root of how far it may move; zero if it must not be an unknown
     * @param errors for each row of the matrix, how far from its target it will be before it is solved
     */
    public static Completion of(ExactMatrix matrix, int[] rows, double[] weights, double[] errors) {
        Layers layers = new Layers(matrix, rows, weights, errors);
        Equations core = Equations.of(matrix, layers.rest(rows), weights);
        long height = core.rows().length;
        long width = core.columns().length;
        boolean dense = height >= LEAST_DENSE_SIZE
                && height <= width
                && 4 * core.weighted().nonzeros() >= width * height;
        Optional<SquarePart> part = dense ? DensePart.of(core) : Optional.empty();
        return new Completion(layers, core, part.isPresent() ? part.get() : new SparsePart(core, Prime.FIRST));
    }

    /** Chooses rows and unknowns by sparse elimination, so that the rank is the one modulo the given prime. */
    public static Completion modulo(Prime prime, ExactMatrix matrix, int[] rows, double[] weights) {
        Layers layers =
                new Layers(matrix, rows, weights, new double[matrix.scaled().height()]);
        Equations core = Equations.of(matrix, layers.rest(rows), weights);
        return new Completion(layers, core, new SparsePart(core, prime));
    }

    /**
     * Returns the rows that are solved. Restricted to the columns that may be unknowns, the other given rows depend on
     * these.
     */
    public int[] rows() {
        return rows;
    }

    public boolean solvesFor(int column) {
        return solved[column];
    }

    /** Corrects the solved entries of a vector in place, all in scaled doubles. Targets are by row of the matrix. */
    public void complete(double[] values, double[] targets) {
        double[] residual = new double[part.equations().length];
        for (int round = 0; round < 2; round++) {
            Checkpoint.poll();
            for (int k = 0; k < residual.length; k++) {
                residual[k] = targets[rows[k]] - matrix.scaled().dot(rows[k], values);
            }
            double[] correction = part.solve(residual);
            for (int k = 0; k < residual.length; k++) {
                values[core.columns()[part.unknowns()[k]]] += correction[k];
            }
        }
        layers.complete(values, targets);
    }

    /**
     * Returns the given values with the unknowns solved for, exactly and in the model's units. The values given for
     * unknowns may be null.
     */
    public Rational[] complete(Rational[] values, Rational[] targets) {
        Substitution substitution = new Substitution(matrix, values, solved, targets);
        if (!solveCore(substitution)) {
            return completeModuloAPrime(values, targets);
        }
        for (int r = layers.rows.size() - 1; r >= 0; r--) {
            substitution.solve(layers.rows.get(r), layers.entries.get(r));
        }
        return substitution.values();
    }

    /**
     * Solves for the same unknowns by p-adic lifting. The doubles chose them, so they may be dependent modulo the first
     * prime, and a second is tried. If they are really dependent, those that are left over count as given.
     */
    private Rational[] completeModuloAPrime(Rational[] values, Rational[] targets) {
        double[] sameUnknowns = new double[solved.length];
        Arrays.setAll(sameUnknowns, j -> solved[j] ? 1 : 0);
        Completion exact = modulo(Prime.FIRST, matrix, rows, sameUnknowns);
        if (exact.rows.length < rows.length) {
            exact = modulo(Prime.FIRST.next(), matrix, rows, sameUnknowns);
        }
        Rational[] given = new Rational[values.length];
        Arrays.setAll(given, j -> requireNonNullElse(values[j], Rational.ZERO));
        return exact.complete(given, targets);
    }

    /** Returns false if the core is dense, and numeric-symbolic lifting has failed on it. */
    private boolean solveCore(Substitution substitution) {
        int size = part.equations().length;
        int[] position = new int[solved.length];
        double[] weights = new double[solved.length];
        Arrays.fill(weights, 1);
        for (List<Block> blocks : BlockTriangle.of(core.pattern(part))) {
            if (!solveOneByOne(blocks, substitution, weights, position)) {
                Block whole = new Block(
                        blocks.stream()
                                .flatMapToInt(block -> Arrays.stream(block.rows()))
                                .toArray(),
                        blocks.stream()
                                .flatMapToInt(block -> Arrays.stream(block.columns()))
                                .toArray());
                if (whole.rows().length == size) {
                    return substitution.solve(core, part);
                }
                solve(whole, substitution, weights, position);
            }
        }
        return true;
    }

    /**
     * Returns false if the blocks, which are connected, are better solved as one: because one is nearly all of the
     * core, or because long denominators would pile up from block to block, which costs far more than one that all
     * share.
     */
    private boolean solveOneByOne(List<Block> blocks, Substitution substitution, double[] weights, int[] position) {
        for (Block block : blocks) {
            boolean several = block.rows().length > 1;
            if (several
                    && (block.rows().length > MOST_OF_THE_CORE * part.equations().length
                            || Arrays.stream(block.rows()).anyMatch(k -> substitution.hasLongEntry(rows[k])))) {
                return false;
            }
            solve(block, substitution, weights, position);
        }
        return true;
    }

    /** Solves one diagonal block. {@code position} is a work array, which is all zero before and after. */
    private void solve(Block block, Substitution substitution, double[] weights, int[] position) {
        int size = block.rows().length;
        int[] ownRows = new int[size];
        int[] columns = new int[size];
        for (int k = 0; k < size; k++) {
            ownRows[k] = rows[block.rows()[k]];
            columns[k] = core.columns()[part.unknowns()[block.columns()[k]]];
            position[columns[k]] = k + 1;
        }
        if (size == 1) {
            int entry = 0;
            while (matrix.scaled().columns()[ownRows[0]][entry] != columns[0]) {
                entry++;
            }
            substitution.solve(ownRows[0], entry);
        } else {
            Equations equations = Equations.of(matrix, ownRows, columns, weights, position);
            // A sparse core's prime leaves each of its blocks nonsingular too. A block of a dense core may be
            // singular modulo the first prime; the witness is then wrong, and is rejected.
            substitution.solve(
                    equations,
                    new SparsePart(equations, part instanceof SparsePart whole ? whole.prime() : Prime.FIRST));
        }
        for (int j : columns) {
            position[j] = 0;
        }
    }
}
