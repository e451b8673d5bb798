package org.ellcert.verify.shared.check;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ellcert.verify.Condition;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.internal.kernel.rules.SameModelRule;
import org.ellcert.verify.internal.read.ViprReader;
import org.ellcert.verify.internal.write.ViprWriter;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.shared.proof.Proof;
import org.ellcert.verify.shared.proof.Step;
import org.jspecify.annotations.Nullable;

/** Checks a VIPR file, and that it is about a given model. The caller only proposes weights for incomplete steps. */
public final class ViprCheck {
    /** What the check found. */
    public record Result(
            Optional<Verification.Rejected> rejection,
            OptionalInt failedStep,
            IntegerCertificate claim,
            int derivations,
            List<String> relaxations,
            List<String> warnings) {}

    private ViprCheck() {}

    /**
     * Checks a file, and also that it is about the model unless that is null. The completer receives each step before
     * the checker does, and may replace an incomplete step by a weighted sum, which is then checked like any other.
     */
    public static Result verify(
            @Nullable Model model,
            InputStream stream,
            String source,
            BiFunction<Model, Consumer<Step>, Consumer<Step>> completer)
            throws IOException {
        ViprReader.Content file = ViprReader.read(stream, source);
        Proof proof = file.proof();
        SameModelRule same =
                model == null ? null : new SameModelRule(model, ViprWriter.names(model), file.model(), proof);
        Optional<Verification.Rejected> fault = same == null ? Optional.empty() : same.fault();
        Proof claim = same == null || fault.isPresent() ? proof : same.claim();
        if (claim.verdict() == IntegerVerdict.UNKNOWN
                && claim.lower().isEmpty()
                && claim.upper().isEmpty()) {
            fault = Optional.of(new Verification.Rejected(
                    Condition.CLAIM_DERIVED,
                    "the file claims nothing: it has no bound" + (same == null ? "" : " on the model's objective")
                            + " and no solution",
                    Optional.empty()));
        }
        if (fault.isPresent()) {
            return new Result(fault, OptionalInt.empty(), proof, 0, List.of(), List.of());
        }
        try {
            IntegerVerification checked = Verifier.verifyInteger(
                    file.model(),
                    proof.withSteps((own, checker) -> proof.steps().replay(own, completer.apply(own, checker))));
            return new Result(
                    checked.rejection(),
                    checked.failedStep(),
                    claim,
                    Math.max(0, checked.steps() - file.model().rows().size()),
                    same == null ? List.of() : same.relaxations(),
                    List.copyOf(file.warnings()));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
    }
}
