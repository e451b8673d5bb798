package org.ellcert.verify.shared.proof;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.PointCertificate;
import org.ellcert.verify.internal.kernel.rules.RangeRule;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.model.Relaxations;

/** The bounds that have been proved so far. It takes only what {@link RangeRule} accepts. Safe from any thread. */
public final class ProvedRanges {
    private final RangeProof head;
    private final Model scope;
    private final Set<PointCertificate> solutions =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    private final Map<Inequality, RangeProof.End> ends = new ConcurrentHashMap<>();

    private ProvedRanges(Model model, RangeProof head) {
        this.head = head;
        scope = RangeRule.scope(model, head);
    }

    /** Starts with no bounds, unless the proof of the optimum is rejected. */
    public static Optional<ProvedRanges> of(Model model, Optional<RangeProof.Within> within) {
        RangeProof head = new RangeProof(Relaxations.hasIntegers(model), within, List.of());
        return RangeRule.scopeFault(model, head).isPresent()
                ? Optional.empty()
                : Optional.of(new ProvedRanges(model, head));
    }

    /** Returns the model whose solutions are bounded. */
    public Model scope() {
        return scope;
    }

    /** Takes an end in place of any earlier one on its side, and returns whether it was accepted. */
    public boolean add(RangeProof.End end) {
        if (RangeRule.endFault(scope, end, solutions).isPresent()) {
            return false;
        }
        ends.put(end.side(), end);
        return true;
    }

    public Optional<Extreme> extreme(Inequality side) {
        return Optional.ofNullable(ends.get(side)).map(RangeRule::claim);
    }

    /** Returns the certificate of those of the sides that have a bound, in that order. */
    public RangeProof certificate(List<Inequality> sides) {
        return new RangeProof(
                head.integer(),
                head.within(),
                sides.stream().map(ends::get).filter(Objects::nonNull).toList());
    }
}
