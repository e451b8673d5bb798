package org.ellcert.engine.internal.question.repair;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ellcert.engine.internal.algebra.exact.Arithmetic;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.engine.internal.lp.simplex.Simplex;
import org.ellcert.engine.internal.lp.solver.Ledger;
import org.ellcert.engine.internal.lp.warm.WarmLp;
import org.ellcert.engine.internal.question.repair.ElasticProgram.Optimum;
import org.ellcert.verify.model.Rational;

/** Finds an optimal vertex of an elastic program on a warm LP, and solves again with prices that break its ties. */
final class ElasticVertex {
    /** The largest fraction by which prices are perturbed to break ties. */
    private static final double TILT = 1e-3;

    /** A change that costs less than this fraction of the whole is taken for a rounding error. */
    private static final double NOISE = 1e-12;

    /** In doubles, a solution that costs this fraction more is as good. */
    private static final double AS_GOOD = 1e-8;

    private final ElasticProgram elastic;
    private final Program program;
    private final WarmLp lp;

    /** Takes the elastic program, in which some elastic variables may have been fixed at 0. */
    private ElasticVertex(ElasticProgram elastic, Program program, Ledger ledger) {
        this.elastic = elastic;
        this.program = program;
        lp = new WarmLp(program, ledger);
    }

    /** Returns the exact optimum, or nothing if there is no repair. The system must be infeasible. */
    static Optional<Optimum> exactly(ElasticProgram elastic, Ledger ledger) {
        return new ElasticVertex(elastic, elastic.program(), ledger).exactly();
    }

    private Optional<Optimum> exactly() {
        if (!(lp.witness() instanceof Witness.Enclosure first)) {
            return Optional.empty();
        }
        Rational[] values = first.values();
        Set<Integer> moved = moved();
        tilt();
        if (!moved().equals(moved)
                && lp.witness() instanceof Witness.Enclosure other
                && program.cost(other.values()).equals(program.cost(values))
                && elastic.moved(other.values()).size() <= elastic.moved(values).size()) {
            values = other.values();
        }
        return Optional.of(elastic.optimum(values, first.multipliers()));
    }

    /** Returns those of some elastic variables that a vertex needs if no others may move, as doubles see it. */
    static Set<Integer> among(ElasticProgram elastic, Set<Integer> allowed, Ledger ledger) {
        ElasticVertex vertex = new ElasticVertex(elastic, elastic.only(allowed), ledger);
        if (vertex.lp.solve() != Simplex.Status.OPTIMAL) {
            return allowed;
        }
        double least = vertex.cost();
        Set<Integer> moved = vertex.moved();
        vertex.tilt();
        return vertex.cost() <= (1 + AS_GOOD) * least && vertex.moved().size() <= moved.size() ? vertex.moved() : moved;
    }

    private double cost(int j) {
        return program.costs()[j].estimate() * lp.value(j);
    }

    private double cost() {
        return elastic.variables().mapToDouble(this::cost).sum();
    }

    private Set<Integer> moved() {
        double noise = NOISE * cost();
        return elastic.variables().filter(j -> cost(j) > noise).boxed().collect(Collectors.toSet());
    }

    /** Prices each side slightly above the one before. So in a tie a row moves, which is more often the mistake than a bound. */
    private void tilt() {
        int[] open = elastic.variables()
                .filter(j -> !program.intervals()[j].isPoint())
                .toArray();
        for (int e = 0; e < open.length; e++) {
            Rational factor = Fractions.rounded(1 + TILT * e / open.length, 1e-9);
            lp.setCost(open[e], Arithmetic.product(program.costs()[open[e]], factor));
        }
    }
}
