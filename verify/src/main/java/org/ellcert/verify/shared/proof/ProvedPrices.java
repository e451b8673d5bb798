package org.ellcert.verify.shared.proof;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.Ranging;
import org.ellcert.verify.internal.kernel.rules.PriceRule;
import org.ellcert.verify.model.Model;

/** The slopes that have been proved so far. It takes only what {@link PriceRule} accepts. Safe from any thread. */
public final class ProvedPrices {
    private final PriceProof head;
    private final Model linear;
    private final Map<String, PriceProof.RowProof> rows = new ConcurrentHashMap<>();

    private ProvedPrices(PriceProof head, Model linear) {
        this.head = head;
        this.linear = linear;
    }

    /** Starts with no rows, unless the optimum is rejected. */
    public static Optional<ProvedPrices> of(Model model, Optional<Proof> ofIntegers, ObjectiveCertificate optimum) {
        PriceProof head = new PriceProof(ofIntegers, optimum, List.of());
        return PriceRule.optimumFault(model, head).isPresent()
                ? Optional.empty()
                : Optional.of(new ProvedPrices(head, PriceRule.linear(model, head)));
    }

    /** Returns whether the row's proof was accepted. */
    public boolean add(PriceProof.RowProof row) {
        if (PriceRule.rowFault(linear, head.linear(), row).isPresent()) {
            return false;
        }
        rows.put(row.side().name(), row);
        return true;
    }

    public Optional<Ranging> ranging(String row) {
        return Optional.ofNullable(rows.get(row)).map(proof -> PriceRule.claim(linear, proof));
    }

    /** Returns the certificate of those of the rows that have slopes, in that order. */
    public PriceProof certificate(List<String> names) {
        return new PriceProof(
                head.ofIntegers(),
                head.linear(),
                names.stream().map(rows::get).filter(Objects::nonNull).toList());
    }
}
