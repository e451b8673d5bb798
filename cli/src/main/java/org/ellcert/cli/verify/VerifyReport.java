package org.ellcert.cli.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ellcert.cli.terminal.JsonLine;
import org.ellcert.cli.text.IntegerText;
import org.ellcert.cli.text.OptimumText;
import org.ellcert.cli.text.ProofText;
import org.ellcert.cli.text.SensitivityText;
import org.ellcert.engine.ViprVerification;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Extreme;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveCertificate;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.PriceCertificate;
import org.ellcert.verify.RangeCertificate;
import org.ellcert.verify.Ranging;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.SensitivityVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFile;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.shared.model.Abridged;
import org.ellcert.verify.shared.model.Caveats;
import org.ellcert.verify.shared.model.Relaxations;
import org.ellcert.verify.shared.model.Sides;
import org.jspecify.annotations.Nullable;

/**
 * What {@code verify} says about one proof, to a person or as JSON.
 *
 * @param claimed the proof's verdict
 * @param ifValid the text for an accepted proof
 * @param details further fields for an accepted proof
 */
record VerifyReport(
        Optional<Verification.Rejected> rejection,
        OptionalInt step,
        Object claimed,
        List<String> ifValid,
        UnaryOperator<JsonLine> details,
        List<String> warnings) {
    static VerifyReport of(Model model, String name, CertificateFile file) {
        if (file.onRanges().isPresent()) {
            return of(model, name, file.onRanges().get());
        }
        if (file.onPrices().isPresent()) {
            return of(model, name, file.onPrices().get());
        }
        if (file.onRepair().isPresent()) {
            return of(name, Verifier.verifyRepair(model, file.onRepair().get()));
        }
        if (file.onIntegers().isPresent()) {
            return of(name, Verifier.verifyInteger(model, file.onIntegers().get()));
        }
        if (file.onObjective().isPresent()) {
            ObjectiveCertificate claim = file.onObjective().get();
            return new VerifyReport(
                    Verifier.verifyObjective(model, claim).rejection(),
                    OptionalInt.empty(),
                    claim.verdict(),
                    List.of(
                            "valid: " + claim.verdict() + ProofText.forRelaxation(model) + ": in " + name + ", "
                                    + OptimumText.claim(model, claim),
                            ProofText.checked(model, false)),
                    line -> bounds(line.put("relaxed", !model.relaxations().isEmpty()), claim.lower(), claim.upper()),
                    warnings(model, true));
        }
        Certificate claim = file.onFeasibility().orElseThrow();
        boolean infeasible = claim.verdict() == Verdict.INFEASIBLE;
        return new VerifyReport(
                Verifier.verify(model, claim) instanceof Verification.Rejected rejected
                        ? Optional.of(rejected)
                        : Optional.empty(),
                OptionalInt.empty(),
                claim.verdict(),
                List.of(
                        "valid: " + name + " is " + ProofText.verdict(claim.verdict(), model.relaxations()),
                        ProofText.checked(model, infeasible)),
                line -> line.put("relaxed", !model.relaxations().isEmpty()),
                warnings(model, false));
    }

    private static VerifyReport of(Model model, String name, RangeCertificate claim) {
        SensitivityVerification<Extreme> proof = Verifier.verifyRanges(model, claim);
        List<String> leftOut = ProofText.leftOutOf(model, claim.integer());
        Map<Inequality, Extreme> proved = new LinkedHashMap<>();
        proof.proved().forEach(end -> proved.merge(end.side(), end, (first, second) -> first.tight() ? first : second));
        List<Inequality> sides = List.copyOf(proved.keySet());
        Function<Inequality, Optional<Extreme>> extreme = side -> Optional.ofNullable(proved.get(side));
        List<String> lines = new ArrayList<>(List.of("valid: ranges" + ProofText.leftOut(leftOut) + ": in " + name
                + ", over "
                + claim.gap()
                        .map(gap -> "the solutions within the gap " + Abridged.readable(gap) + " of the optimum")
                        .orElse("all solutions")));
        lines.addAll(SensitivityText.ranges(sides, extreme));
        return new VerifyReport(
                proof.rejection(),
                OptionalInt.empty(),
                "ranges",
                lines,
                line -> line.put("relaxed", !leftOut.isEmpty())
                        .put("within", claim.gap().orElse(null))
                        .put("bounds", SensitivityText.rangesAsJson(sides, extreme)),
                warnings(model, claim.gap().isPresent()));
    }

    private static VerifyReport of(Model model, String name, PriceCertificate claim) {
        SensitivityVerification<Ranging> proof = Verifier.verifyPrices(model, claim);
        List<String> leftOut = ProofText.leftOutOf(model, claim.integer());
        ObjectiveVerdict verdict =
                claim.lower().equals(claim.upper()) ? ObjectiveVerdict.OPTIMAL : ObjectiveVerdict.BOUNDED;
        Optional<Rational> lower = Optional.of(claim.lower());
        Optional<Rational> upper = Optional.of(claim.upper());
        List<String> lines = new ArrayList<>(List.of("valid: " + verdict + ProofText.leftOut(leftOut) + ": in " + name
                + ", " + OptimumText.claim(model.objective().isMaximized(), lower, upper)));
        lines.addAll(SensitivityText.slopes(proof.proved(), claim.integer()));
        return new VerifyReport(
                proof.rejection(),
                OptionalInt.empty(),
                verdict,
                lines,
                line -> bounds(line.put("relaxed", !leftOut.isEmpty()), lower, upper)
                        .put("ranging", SensitivityText.slopesAsJson(proof.proved())),
                warnings(model, true));
    }

    private static VerifyReport of(String name, RepairVerification proof) {
        RepairCertificate claim = proof.certificate();
        List<String> leftOut = ProofText.leftOutOf(proof.model(), claim.integer());
        long sides = Sides.of(proof.model()).count();
        return new VerifyReport(
                proof.rejection(),
                OptionalInt.empty(),
                "repaired",
                claim.changes().isEmpty()
                        ? List.of(
                                "valid: " + name + " is feasible" + ProofText.leftOut(leftOut)
                                        + (leftOut.isEmpty() ? ", so it needs no repair" : ", so that needs no repair"),
                                ProofText.checked(claim, leftOut))
                        : List.of(
                                "valid: moving "
                                        + ProofText.count(claim.changes().size(), "side") + " mends " + name
                                        + ProofText.leftOut(leftOut) + ", at a cost of "
                                        + Abridged.readable(claim.cost()),
                                ProofText.checked(claim, leftOut),
                                "That lower bound holds for repairs that move only the "
                                        + ProofText.count(claim.prices().size(), "side")
                                        + " listed in the certificate, at the costs per "
                                        + (claim.byCount() ? "side" : "unit") + " that it states."),
                line -> line.put("relaxed", !leftOut.isEmpty())
                        .put("cost", claim.cost())
                        .put("lower", claim.lower())
                        .put("measure", claim.byCount() ? "count" : "amount")
                        .put("movableSides", claim.prices().size())
                        .put("sides", sides),
                warnings(proof.model(), false));
    }

    private static VerifyReport of(String name, IntegerVerification proof) {
        Model model = proof.model();
        IntegerCertificate claim = proof.certificate();
        boolean onObjective =
                claim.verdict() != IntegerVerdict.FEASIBLE && claim.verdict() != IntegerVerdict.INFEASIBLE;
        String headline = onObjective
                ? IntegerText.verdict(proof) + ": in " + name + ", "
                        + OptimumText.claim(model.objective().isMaximized(), claim.lower(), claim.upper())
                : name + " is " + IntegerText.verdict(proof);
        return new VerifyReport(
                proof.rejection(),
                proof.failedStep(),
                claim.verdict(),
                List.of("valid: " + headline, IntegerText.checked(proof)),
                line -> bounds(
                                line.put(
                                        "relaxed",
                                        !Relaxations.beyondIntegers(model).isEmpty()),
                                claim.lower(),
                                claim.upper())
                        .put("steps", proof.steps()),
                warnings(model, onObjective));
    }

    /** The name is the model's, or the proof's if there is no model. */
    static VerifyReport ofVipr(@Nullable Model model, String name, ViprVerification proof) {
        IntegerVerdict verdict = proof.claim();
        String subject = model == null ? "the problem in " + name : name;
        String caveat = verdict == IntegerVerdict.INFEASIBLE ? "" : ProofText.leftOut(proof.relaxations());
        Optional<String> oneBound = proof.lower()
                .map(lower -> "at least " + OptimumText.value(lower))
                .or(() -> proof.upper().map(upper -> "at most " + OptimumText.value(upper)));
        // A proof of feasibility alone bounds the empty objective by 0, which is not worth saying.
        boolean hasObjective = model == null
                ? proof.lower()
                        .or(proof::upper)
                        .filter(bound -> bound.signum() != 0)
                        .isPresent()
                : model.objective().terms().size() > 0;
        String headline = switch (verdict) {
            case OPTIMAL, BOUNDED ->
                verdict + caveat + ": the optimum of " + subject
                        + OptimumText.enclosure(
                                proof.lower().orElseThrow(), proof.upper().orElseThrow());
            case UNKNOWN ->
                oneBound.map(bound -> "the optimum of " + subject + ", if there is one, is " + bound)
                        .orElse("the proof says nothing about " + subject);
            default ->
                subject + " is " + verdict + caveat
                        + oneBound.filter(bound -> hasObjective)
                                .map(bound -> ", and its optimum, if there is one, is " + bound)
                                .orElse("");
        };
        return new VerifyReport(
                proof.rejection(),
                proof.failedStep(),
                verdict,
                List.of(
                        "valid: " + headline,
                        "Verified " + ProofText.count(proof.derivations(), "derivation") + " in exact arithmetic"
                                + (model == null
                                        ? ". Name the model too, to check that the proof is about it."
                                        : ", and that the proof's problem is the model's"
                                                + (proof.relaxations().isEmpty() ? "." : " relaxation."))),
                line -> bounds(line.put("relaxed", !proof.relaxations().isEmpty()), proof.lower(), proof.upper())
                        .put("steps", proof.derivations()),
                Stream.concat(
                                model == null ? Stream.empty() : warnings(model, oneBound.isPresent()).stream(),
                                Caveats.unwarned(proof.warnings()).stream())
                        .toList());
    }

    private static JsonLine bounds(JsonLine line, Optional<Rational> lower, Optional<Rational> upper) {
        return line.put("lower", lower.orElse(null)).put("upper", upper.orElse(null));
    }

    private static List<String> warnings(Model model, boolean onObjective) {
        return Stream.concat(
                        model.origin().warnings().stream(),
                        onObjective ? model.objective().warnings().stream() : Stream.empty())
                .toList();
    }

    VerifyReport withHint(String hint) {
        return new VerifyReport(
                rejection.map(
                        fault -> new Verification.Rejected(fault.condition(), fault.reason() + hint, fault.amount())),
                step,
                claimed,
                ifValid,
                details,
                warnings);
    }

    List<String> lines() {
        return rejection.map(fault -> List.of("invalid: " + fault.reason())).orElse(ifValid);
    }

    JsonLine json(Path model) {
        JsonLine line = new JsonLine().put("model", model).put("valid", rejection.isEmpty());
        if (rejection.isEmpty()) {
            return details.apply(line.put("verdict", claimed)).put("warnings", warnings);
        }
        line.put("verdict", "unknown")
                .put("claimed", claimed)
                .put("condition", rejection.get().condition());
        step.ifPresent(number -> line.put("step", number));
        return line.put("reason", rejection.get().reason()).put("warnings", warnings);
    }
}
