package org.ellcert.engine.internal.mip.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.floating.SparseVector;
import org.ellcert.engine.internal.algebra.floating.Vectors;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.mip.proof.Facts;
import org.ellcert.engine.internal.mip.proof.ProvedRow;
import org.ellcert.engine.internal.mip.relaxation.Costs;
import org.ellcert.engine.internal.mip.relaxation.Relaxation;
import org.ellcert.verify.shared.Checkpoint;

/** Strengthens the relaxation at the root by rounds of Gomory and rounding cuts, for as long as they raise its bound. */
public final class CutRounds {
    private static final int MOST_ROUNDS = 60;
    private static final int MOST_ROUNDS_WITHOUT_COSTS = 4;
    private static final int MOST_IDLE_ROUNDS = 4;
    private static final int MOST_GOMORY_CUTS = 100;
    private static final int MOST_CUTS_A_ROUND = 300;
    private static final long MOST_WORK = 600_000_000;

    /** A round is idle if it adds less than this share of what all have gained. */
    private static final double IDLE = 0.005;

    /** A cut must cut off the relaxation's solution by this Euclidean distance. */
    private static final double LEAST_EFFICACY = 1e-5;
    /** Two cuts whose normals have a larger cosine count as parallel. */
    private static final double MOST_COSINE = 0.9;

    /** A round's gain must also exceed this share of the cost, plus {@link #ABSOLUTE_NOISE}. */
    private static final double RELATIVE_NOISE = 1e-7;

    /** A smaller gain is rounding error, even where the cost is zero. */
    private static final double ABSOLUTE_NOISE = 1e-9;

    /** All cuts are discarded unless they raise the bound by this share, plus {@link #LEAST_ABSOLUTE_GAIN}. */
    private static final double LEAST_RELATIVE_GAIN = 1e-5;

    /** A smaller total gain does not pay for the longer proof, even where the cost is zero. */
    private static final double LEAST_ABSOLUTE_GAIN = 1e-7;

    /** A Gomory cut is derived only for a variable that is this far from a whole number. */
    private static final double LEAST_FRACTION = 0.01;

    private record Candidate(ProvedRow row, double norm, double score) {}

    private final Facts facts;
    private final Costs costs;
    private final int modelRows;
    private final Relaxation plain;
    private final Relaxation relaxation;
    private long work;

    /** Takes a relaxation of the facts' own rows, at its optimum. */
    public CutRounds(Relaxation solved, Costs costs) {
        plain = solved;
        relaxation = new Relaxation(solved);
        facts = solved.facts;
        this.costs = costs;
        modelRows = solved.rows.size();
    }

    /** Returns the solved relaxation with the cuts that are binding, or with all of them if they make it infeasible. If the cuts barely raise the bound, it returns the relaxation without them. */
    public Relaxation run() {
        double first = relaxation.cost();
        double last = first;
        int idle = 0;
        for (int round = 0;
                round < (costs.isEmpty() ? MOST_ROUNDS_WITHOUT_COSTS : MOST_ROUNDS)
                        && idle < MOST_IDLE_ROUNDS
                        && work + relaxation.work() < MOST_WORK;
                round++) {
            List<ProvedRow> cuts = select(separate());
            if (cuts.isEmpty()) {
                break;
            }
            Simplex.Status status = exchange(cuts);
            if (status == Simplex.Status.INFEASIBLE && relaxation.infeasibility() != null) {
                return relaxation;
            }
            if (status != Simplex.Status.OPTIMAL) {
                relaxation.removeCuts(i -> i >= relaxation.rows.size() - cuts.size());
                solve();
                break;
            }
            double cost = relaxation.cost();
            idle = cost - last > IDLE * (cost - first) + RELATIVE_NOISE * Math.abs(cost) + ABSOLUTE_NOISE
                    ? 0
                    : idle + 1;
            last = cost;
        }
        if (last - first <= LEAST_RELATIVE_GAIN * Math.abs(first) + LEAST_ABSOLUTE_GAIN) {
            return plain;
        }
        exchange(List.of());
        return relaxation;
    }

    /** Drops the cuts that no longer bind, adds new ones, and solves. */
    private Simplex.Status exchange(List<ProvedRow> cuts) {
        relaxation.removeCuts(i -> relaxation.isBasic(facts.variableCount() + i));
        relaxation.addCuts(cuts);
        return solve();
    }

    private Simplex.Status solve() {
        return relaxation.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE, true);
    }

    public long pivots() {
        return relaxation.pivots();
    }

    private List<Candidate> separate() {
        Aggregation base = new Aggregation(relaxation);
        SplitCut prover = new SplitCut(base);
        List<Candidate> found = new ArrayList<>();
        int n = facts.variableCount();
        int mostTerms = 100 + n / 10;
        DoubleConsumer offer = factor -> {
            ProvedRow cut = prover.prove(factor, mostTerms);
            if (cut != null) {
                double norm = Math.sqrt(Vectors.dot(cut.values(), cut.values(), cut.size()));
                double efficacy = (cut.activity(base.point) - cut.upper()) / norm;
                if (efficacy > LEAST_EFFICACY) {
                    found.add(new Candidate(cut, norm, efficacy / StrictMath.pow(cut.significant(), 0.25)));
                }
                base.work += 100L * cut.size();
            }
        };
        new RoundingSeparator(base, modelRows).separate(offer, () -> base.work > MOST_WORK / 20);

        SparseVector weights = new SparseVector(relaxation.rows.size());
        int[] members = relaxation.members();
        ToDoubleFunction<Integer> fraction =
                position -> Math.abs(base.point[members[position]] - Math.rint(base.point[members[position]]));
        List<Integer> positions = IntStream.range(0, members.length)
                .filter(position -> members[position] < n && facts.integer[members[position]])
                .boxed()
                .filter(position -> fraction.applyAsDouble(position) > LEAST_FRACTION)
                .sorted(Comparator.comparingDouble(fraction).reversed())
                .limit(MOST_GOMORY_CUTS)
                .toList();
        for (int t = 0; t < positions.size() && base.work < MOST_WORK / 10; t++) {
            Checkpoint.poll();
            relaxation.tableauWeights(positions.get(t), weights);
            base.clear();
            for (int e = 0; e < weights.count; e++) {
                base.add(weights.indices[e], weights.values[weights.indices[e]]);
            }
            if (base.measure() && base.efficacy(1) > 0) {
                offer.accept(1);
            }
        }
        work += base.work + prover.work();
        return found;
    }

    /** Takes the deepest cuts, short ones first, and none that is nearly parallel to one taken. */
    private List<ProvedRow> select(List<Candidate> candidates) {
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.score));
        List<Candidate> taken = new ArrayList<>();
        double[] spread = new double[facts.variableCount()];
        long room = 2000 + 2L * spread.length;
        for (Candidate candidate : candidates) {
            Checkpoint.poll();
            ProvedRow row = candidate.row;
            for (int k = 0; k < row.size(); k++) {
                spread[row.variables()[k]] = row.values()[k] / candidate.norm;
            }
            if (taken.size() < MOST_CUTS_A_ROUND
                    && room > 0
                    && taken.stream().allMatch(other -> other.row.activity(spread) <= MOST_COSINE * other.norm)) {
                taken.add(candidate);
                room -= row.significant();
            }
            for (int j : row.variables()) {
                spread[j] = 0;
            }
        }
        return taken.stream().map(Candidate::row).toList();
    }
}
