package org.ellcert.engine.internal.lp.warm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ellcert.engine.internal.algebra.exact.Fractions;
import org.ellcert.engine.internal.lp.program.Program;
import org.ellcert.engine.internal.lp.program.Witness;
import org.ellcert.verify.model.Rational;
import org.jspecify.annotations.Nullable;

/** The last exact witness of a changing program. It often settles the next question too, and that is cheap to see. */
final class LastWitness {
    private Rational @Nullable [] point;
    private Rational @Nullable [] proof;

    /** Multipliers under which the slabs add up to the present −costs. */
    private Rational @Nullable [] bound;

    /** The slabs that the point may violate. */
    private BitSet doubtful = new BitSet();

    /** Whether the last witness showed the program unbounded, and nothing has changed since. */
    private boolean unbounded;

    LastWitness copy() {
        LastWitness copy = new LastWitness();
        copy.point = point;
        copy.proof = proof;
        copy.bound = bound;
        copy.doubtful.or(doubtful);
        copy.unbounded = unbounded;
        return copy;
    }

    /** Takes a witness that settles the program as it now stands, and returns it. */
    Witness keep(Witness witness) {
        unbounded = witness instanceof Witness.Point;
        if (witness instanceof Witness.Farkas farkas) {
            proof = farkas.multipliers();
            return witness;
        }
        doubtful.clear();
        if (witness instanceof Witness.Enclosure optimum) {
            point = optimum.values();
            bound = optimum.multipliers();
        } else {
            point = ((Witness.Point) witness).values();
        }
        return witness;
    }

    void sidesChanged(int slab) {
        doubtful.set(slab);
        unbounded = false;
    }

    void costsChanged() {
        bound = null;
        unbounded = false;
    }

    void rowsAdded(int sizeBefore, int size) {
        doubtful.set(sizeBefore, size);
        unbounded = false;
        proof = padded(proof, size);
        bound = padded(bound, size);
    }

    private static Rational @Nullable [] padded(Rational @Nullable [] multipliers, int size) {
        if (multipliers == null) {
            return null;
        }
        Rational[] longer = Fractions.zeros(size);
        System.arraycopy(multipliers, 0, longer, 0, multipliers.length);
        return longer;
    }

    /** Takes the slabs that are left, in order. */
    void rowsRemoved(int[] kept) {
        BitSet before = doubtful;
        doubtful = new BitSet();
        IntStream.range(0, kept.length).filter(k -> before.get(kept[k])).forEach(doubtful::set);
        proof = restricted(proof, kept);
        bound = restricted(bound, kept);
    }

    /** Returns null if the multipliers needed a row that is gone. */
    private static Rational @Nullable [] restricted(Rational @Nullable [] multipliers, int[] kept) {
        if (multipliers == null) {
            return null;
        }
        Rational[] left = Arrays.stream(kept).mapToObj(k -> multipliers[k]).toArray(Rational[]::new);
        return support(left) == support(multipliers) ? left : null;
    }

    private static long support(Rational[] multipliers) {
        return Arrays.stream(multipliers).filter(value -> value.signum() != 0).count();
    }

    /** Returns the last point, if it is still a solution. */
    Optional<Rational[]> solution(Program program) {
        Rational[] values = point;
        if (values == null || !doubtful.stream().allMatch(k -> program.holds(k, values))) {
            return Optional.empty();
        }
        doubtful.clear();
        return Optional.of(values);
    }

    /** Returns the last dual solution, if the costs are still the same. */
    Optional<Rational[]> bound() {
        return Optional.ofNullable(bound);
    }

    /** Returns a witness from the last ones that settles the program, if there is one. */
    Optional<Witness> settling(Program program) {
        if (proof != null && program.isSettledBy(new Witness.Farkas(proof))) {
            return Optional.of(new Witness.Farkas(proof));
        }
        return solution(program)
                .flatMap(values -> unbounded || !program.hasCosts()
                        ? Optional.of(new Witness.Point(values))
                        : bound().flatMap(multipliers -> optimum(program, values, multipliers)));
    }

    /** Pairs a solution and a dual solution, if there is no gap between them. */
    static Optional<Witness> optimum(Program program, Rational[] values, Rational[] multipliers) {
        Rational sum = program.rightSide(multipliers);
        return sum != null && sum.negate().equals(program.cost(values))
                ? Optional.of(new Witness.Enclosure(values, multipliers))
                : Optional.empty();
    }
}
