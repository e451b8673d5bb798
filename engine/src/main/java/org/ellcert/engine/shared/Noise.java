package org.ellcert.engine.shared;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ellcert.engine.Options;
import org.ellcert.engine.internal.limits.Limits;
import org.ellcert.engine.internal.question.noise.NoiseSearch;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.SideChange;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.model.Model;

/**
 * The evidence that a model is infeasible only by rounding noise: a verified point, and the sides that it misses.
 *
 * @param misses each goes from the side to the point's activity. There are none if noise is only suspected: the proof of infeasibility is that weak, but the search for the point reached a limit.
 */
public record Noise(List<SideChange> misses) {
    /**
     * Looks for it within the given time, starting from a proof that the relaxation is infeasible.
     *
     * @param integer whether the point has to honour integrality
     */
    public static Optional<Noise> find(Accepted infeasibility, boolean integer, Duration time) {
        Model model = infeasibility.model();
        return within(time, new NoiseSearch(integer ? model : model.relaxed()), search -> search.from(infeasibility));
    }

    /** Likewise from a proof that needs integrality. */
    public static Optional<Noise> find(IntegerVerification infeasibility, Duration time) {
        return within(time, new NoiseSearch(infeasibility.model()), search -> search.from(infeasibility));
    }

    private static Optional<Noise> within(Duration time, NoiseSearch search, Consumer<NoiseSearch> work) {
        Supplier<Optional<Noise>> found = () -> search.isSuspected()
                ? Optional.of(new Noise(search.best()
                        .map(repair -> repair.certificate().changes())
                        .orElse(List.of())))
                : Optional.empty();
        return Limits.run(
                Options.defaults().withTimeLimit(time),
                () -> {
                    work.accept(search);
                    return found.get();
                },
                reason -> found.get());
    }

    public boolean isProved() {
        return !misses.isEmpty();
    }

    /** Returns the largest miss, if the noise is proved. */
    public SideChange largest() {
        return Collections.max(misses, Comparator.comparing(SideChange::amount));
    }
}
