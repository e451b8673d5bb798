package org.ellcert.engine.internal.question.repair;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ellcert.engine.internal.lp.certify.Pipeline;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.solver.Bounds;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.solver.Solver;
import org.ellcert.engine.internal.mip.tree.OutOfReach;
import org.ellcert.engine.internal.question.repair.ElasticProgram.Optimum;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Solves a large elastic program within a gap. Its vertices may have very long numbers, and it is so degenerate that a
 * crossover costs many times what the interior-point method does. An inner point has short numbers, but moves every side
 * a little. So the first solve gives the bound and shows which sides matter, and a second lets only those move.
 */
final class ElasticGap implements Bounds<Witness> {
    private static final double GAP = 2e-7;

    /** Up to this many nonzeros a vertex in doubles is cheap enough to choose among sides that tie. */
    private static final long MOST_NONZEROS_FOR_A_VERTEX = 100_000;

    private final Program program;
    private Rational @Nullable [] point;

    private ElasticGap(Program program) {
        this.program = program;
    }

    /** Returns nothing if there is no repair. The system must be infeasible. The bound is passed on when it is known. */
    static Optional<Optimum> solve(ElasticProgram elastic, Ledger ledger, Consumer<FarkasBound> onBound) {
        Program whole = elastic.program();
        if (!(enclose(whole, ledger) instanceof Witness.Enclosure first)) {
            return Optional.empty();
        }
        Optimum spread = elastic.optimum(first.values(), first.multipliers());
        double least = whole.cost(first.values()).estimate();
        Set<Integer> chosen = mattering(elastic, first, least);
        if (chosen.size() > 1 && elastic.rigidNonzeros() <= MOST_NONZEROS_FOR_A_VERTEX) {
            chosen = ElasticVertex.among(elastic, chosen, ledger);
        }
        if (chosen.size() == spread.amounts().size()) {
            return Optional.of(spread);
        }
        onBound.accept(spread.bound());
        return enclose(elastic.only(chosen), ledger) instanceof Witness.Enclosure second
                        && whole.cost(second.values()).estimate() <= (1 + 2 * GAP) * least
                ? Optional.of(elastic.optimum(second.values(), first.multipliers()))
                : ElasticVertex.exactly(elastic, ledger);
    }

    /**
     * Near a strictly complementary optimum, either an elastic variable or its reduced cost tends to zero. This compares
     * the one, as a share of the average cost, with the other, as a share of the price.
     */
    private static Set<Integer> mattering(ElasticProgram elastic, Witness.Enclosure near, double cost) {
        double average = cost / elastic.program().size();
        return elastic.variables()
                .filter(j -> {
                    double price = elastic.program().costs()[j].estimate();
                    return price * near.values()[j].estimate() / average
                            > Math.abs(near.multipliers()[j].estimate()) / price;
                })
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Returns a solution and multipliers within the gap, or a proof of infeasibility. */
    private static Witness enclose(Program program, Ledger ledger) {
        return new Solver(ledger)
                .minimise(
                        program, witness -> Optional.of(witness).filter(program::isSettledBy), new ElasticGap(program))
                .orElseThrow(() -> new OutOfReach(Pipeline.FAULT));
    }

    @Override
    public double allowedGap(double cost) {
        return GAP * Math.max(Math.abs(cost), Double.MIN_NORMAL);
    }

    @Override
    public boolean wantsEarlyOnes() {
        return false;
    }

    @Override
    public void point(Rational[] values) {
        point = values;
    }

    @Override
    public Optional<Witness> multipliers(Rational[] multipliers) {
        Rational[] values = point;
        Rational sum = program.rightSide(multipliers);
        return values != null
                        && sum != null
                        && -sum.estimate() >= (1 - GAP) * program.cost(values).estimate()
                        && program.isSettledBy(new Witness.Point(values))
                ? Optional.of(new Witness.Enclosure(values, multipliers))
                : Optional.empty();
    }
}
