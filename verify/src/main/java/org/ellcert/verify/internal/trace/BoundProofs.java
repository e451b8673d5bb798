package org.ellcert.verify.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.ellcert.verify.shared.Checkpoint;

/**
 * Proves lower bounds from dual vectors in doubles. Such a vector misses Aλ = −a_j by a residual ρ. That is computed
 * exactly and charged to the box: a_jᵀy = ρᵀy − λᵀAᵀy ≥ min ρᵀy − uᵀλ₊ + lᵀλ₋ for every solution in the box.
 */
final class BoundProofs {
    /**
     * What a dual vector proves.
     *
     * @param proved the bound, from earlier bounds as far as they were proved
     * @param local the bound, from earlier bounds as they were claimed
     * @param uncharged the same with no charge for ρ
     * @param residual ‖ρ‖₁
     * @param size ‖a_j‖₁ + Σ |λ_k| ‖a_k‖₁, the scale of the rounding in ρ
     */
    record Proof(double proved, double local, double uncharged, double residual, double size) {}

    private final Stage stage;
    private final Tally tally;
    private final ProductSum[] residuals;
    private final double[] proved;
    private final double box;

    /** Checks the first bounds of a stage. */
    BoundProofs(Stage stage, Sparse nullVector, Tally tally) throws Unsound {
        this.tally = tally;
        this.stage = stage;
        residuals = new ProductSum[stage.dimension];
        Arrays.setAll(residuals, i -> new ProductSum());
        proved = new double[stage.count()];
        double[] support = new double[proved.length];
        for (int k = 0; k < nullVector.size(); k++) {
            support[nullVector.index()[k]] = nullVector.value()[k];
        }
        box = stage.boxRadius();
        for (int j = 0; j < proved.length; j++) {
            Checkpoint.poll();
            List<Sparse> duals = new ArrayList<>(List.of(Sparse.ZERO));
            if (stage.opposite(j) >= 0) {
                duals.add(Sparse.unit(stage.opposite(j)));
            }
            if (support[j] > 0 && Arrays.stream(nullVector.value()).allMatch(entry -> entry >= 0)) {
                duals.add(nullVector.times(1 / support[j]).with(j, -1));
            }
            proved[j] = firstBound(j, duals);
        }
    }

    private double firstBound(int j, List<Sparse> duals) throws Unsound {
        double best = Double.NEGATIVE_INFINITY;
        boolean justified = false;
        for (Sparse dual : duals) {
            // The entry −1 for row j cancels that row's own entry in the null vector, so it must use the upper side
            // too.
            Proof proof = prove(j, dual, stage.upper, stage.upper);
            best = Math.max(best, proof.proved);
            justified |= stage.lower[j] <= proof.proved + Tolerances.FIRST_BOUND_ROUNDING * proof.size * box;
        }
        if (!justified) {
            throw new Unsound(stage.name(j), "first lower bound", stage.lower[j], best, "the start proves only #");
        }
        tally.provedGap = Math.max(tally.provedGap, stage.lower[j] - best);
        noteOvershoot(j, stage.lower[j], stage.lower[j] - best);
        return best;
    }

    /**
     * Leaves the step untested if a claimed bound exceeds the proved one by an amount that is large on the model's own
     * scale, even where a large box could explain it as rounding.
     */
    private void noteOvershoot(int j, double claimed, double overshoot) {
        double size = Math.max(stage.unit(j), Math.max(Math.abs(claimed), Math.abs(stage.upper[j])));
        if (overshoot > Tolerances.MOST_OVERSHOOT * size) {
            tally.leaveUntested(
                    "the lower bound of " + stage.name(j) + " exceeds what is proved by " + Tally.brief(overshoot)
                            + ", and the box or the dual vector is so large that rounding could explain that");
        }
    }

    /**
     * Checks a step's new bound, and notes what is proved of it.
     *
     * @param tolerance the relative miss that counts as rounding
     * @param extent the largest coordinate in the ellipsoid, as the audit found it
     */
    Proof check(int j, double claimed, Sparse dual, double tolerance, double extent) throws Unsound {
        Proof proof = prove(j, dual, proved, stage.lower);
        if (!(proof.residual <= tolerance * proof.size) || !Double.isFinite(proof.size)) {
            String miss = String.format(Locale.ROOT, "%.1e", proof.residual / proof.size);
            throw new Unsound(
                    stage.name(j),
                    "lower bound",
                    claimed,
                    proof.proved,
                    "its dual vector misses the row by " + miss
                            + " of its size, which rounding cannot explain, and proves only #");
        }
        // The engine evaluates the bound at the centre, so its value may include ρᵀȳ.
        double rounding = proof.size * (tolerance * extent + Tolerances.CENTRE_ROUNDING * box);
        if (!(claimed <= proof.uncharged + proof.residual * extent + rounding)) {
            throw new Unsound(
                    stage.name(j),
                    "lower bound",
                    claimed,
                    proof.proved,
                    "its dual vector proves only #, which is " + Tally.brief(claimed - proof.proved) + " less");
        }
        // A weaker bound would be sound, but only phase 1 ever holds one back.
        if (claimed < proof.uncharged - proof.residual * extent - rounding && !stage.kind.equals("phase-one")) {
            throw new Unsound(
                    stage.name(j), "lower bound", claimed, proof.proved, "its dual vector gives the better #");
        }
        proved[j] = Math.max(proved[j], proof.proved);
        noteOvershoot(j, claimed, claimed - proof.proved);
        return proof;
    }

    private Proof prove(int j, Sparse dual, double[] provedLower, double[] claimedLower) {
        if (!dual.isFinite()) {
            return new Proof(Double.NEGATIVE_INFINITY, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        for (ProductSum residual : residuals) {
            residual.clear();
        }
        addNormal(j, 1);
        ProductSum sum = new ProductSum();
        ProductSum local = new ProductSum();
        double size = stage.norms[j];
        for (int t = 0; t < dual.size(); t++) {
            int k = dual.index()[t];
            double lambda = dual.value()[t];
            addNormal(k, lambda);
            sum.add(-lambda, lambda > 0 ? stage.upper[k] : provedLower[k]);
            local.add(-lambda, lambda > 0 ? stage.upper[k] : claimedLower[k]);
            size += Math.abs(lambda) * stage.norms[k];
        }
        double uncharged = local.floor();
        double residual = 0;
        for (int i = 0; i < residuals.length; i++) {
            double floor = residuals[i].floor();
            // ρ_i y_i is least at this end of the box, and ρ_i is rounded to make it smaller still.
            double end = floor >= 0 ? -stage.upper[2 * i + 1] : stage.upper[2 * i];
            double rho = end >= 0 ? floor : residuals[i].ceiling();
            sum.add(rho, end);
            local.add(rho, end);
            residual += Math.abs(rho);
        }
        return new Proof(sum.floor(), local.floor(), uncharged, residual, size);
    }

    private void addNormal(int k, double factor) {
        Sparse normal = stage.normals[k];
        for (int t = 0; t < normal.size(); t++) {
            residuals[normal.index()[t]].add(factor, normal.value()[t]);
        }
    }
}
