package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.Optimization;
import org.ellcert.engine.Options;
import org.ellcert.engine.ViprVerification;
import org.ellcert.verify.IntegerVerdict;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerdict;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;

/** The search for integers against plain enumeration, and the checker against damaged proofs. */
class IntegerProperties {
    private static final Options LIMITED = Options.defaults().withTimeLimit(Duration.ofSeconds(60));

    @Property(tries = 500, shrinking = ShrinkingMode.OFF)
    void agreesWithEnumeration(@ForAll long seed) throws IOException {
        SmallIntegerModels.Sample sample = SmallIntegerModels.of(new Random(seed));
        Model model = sample.model();
        SmallIntegerModels.Truth truth = SmallIntegerModels.enumerate(sample);
        Optimization found = Ellcert.optimize(model, Rational.ZERO, LIMITED);
        assertThat(found.reason()).isEmpty();
        assertThat(new SmallIntegerModels.Truth(found.verdict(), found.objective()))
                .isEqualTo(truth);
        assertThat(Ellcert.certifyInteger(model, LIMITED).verdict())
                .contains(truth.verdict() == ObjectiveVerdict.INFEASIBLE ? Verdict.INFEASIBLE : Verdict.FEASIBLE);
        if (found.integerProof().isPresent()) {
            assertThat(asJson(model, text(found.integerProof().get(), CertificateFiles::writeInteger)))
                    .hasToString("accepted: " + truth.verdict());
            ViprVerification exported =
                    asVipr(model, text(found.integerProof().get(), CertificateFiles::writeIntegerVipr));
            assertThat(exported.rejection()).isEmpty();
            truth.optimum()
                    .ifPresent(optimum -> assertThat(List.of(exported.lower(), exported.upper()))
                            .containsOnly(Optional.of(optimum)));
        }
        truth.optimum().ifPresent(optimum -> {
            Rational gap = Rational.of(1, 5);
            Optimization near = Ellcert.optimize(model, gap, LIMITED);
            assertThat(optimum)
                    .isBetween(near.lower().orElseThrow(), near.upper().orElseThrow());
            assertThat(near.upper().get().subtract(near.lower().get()))
                    .isLessThanOrEqualTo(gap.multiply(Collections.max(List.of(Rational.ONE, optimum.abs()))));
        });
        Statistics.label("verdict")
                .collect(
                        found.infeasibility().isPresent()
                                ? "relaxation infeasible"
                                : found.verdict().toString())
                .coverage(share -> List.of("optimal", "infeasible", "unbounded")
                        .forEach(verdict -> share.check(verdict).percentage(percent -> percent > 2)));
        Statistics.label("branched")
                .collect(found.nodes() > 1)
                .coverage(share -> share.check(true).percentage(percent -> percent > 5));
    }

    /** A proof meets a looser model than its own, with a few of its numbers changed. Whatever is accepted must be true there. */
    @Property(tries = 300, shrinking = ShrinkingMode.OFF)
    void noDamagedProofProvesAnythingFalse(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        SmallIntegerModels.Sample sample = SmallIntegerModels.of(random);
        Optional<IntegerVerification> proof =
                Ellcert.optimize(sample.model()).integerProof().filter(accepted -> accepted.steps() > 0);
        if (proof.isEmpty()) {
            return;
        }
        Model looser = loosened(sample.model(), random);
        SmallIntegerModels.Truth truth =
                SmallIntegerModels.enumerate(new SmallIntegerModels.Sample(looser, sample.least(), sample.most()));
        String json = text(proof.get(), CertificateFiles::writeInteger);
        String vipr = text(proof.get(), CertificateFiles::writeIntegerVipr);
        for (int damages = 0; damages < 12; damages++) {
            Model model = damages % 2 == 0 ? looser : sample.model();
            SmallIntegerModels.Truth known = damages % 2 == 0
                    ? truth
                    : new SmallIntegerModels.Truth(
                            ObjectiveVerdict.valueOf(
                                    proof.get().certificate().verdict().name()),
                            proof.get().certificate().lower());
            try {
                IntegerVerification first = asJson(model, damaged(json, damages / 3, random));
                judge(
                        first.isAccepted(),
                        first.certificate().verdict(),
                        first.certificate().lower(),
                        first.certificate().upper(),
                        known);
                ViprVerification second = asVipr(model, damaged(vipr, damages / 3, random));
                judge(second.isAccepted(), second.claim(), second.lower(), second.upper(), known);
            } catch (InputException | UncheckedIOException malformed) {
                Statistics.collect("malformed");
            }
        }
        Statistics.coverage(share -> List.of("accepted", "rejected")
                .forEach(outcome -> share.check(outcome).percentage(percent -> percent > 10)));
    }

    private static void judge(
            boolean accepted,
            IntegerVerdict claim,
            Optional<Rational> lower,
            Optional<Rational> upper,
            SmallIntegerModels.Truth truth) {
        Statistics.collect(accepted ? "accepted" : "rejected");
        if (accepted) {
            assertThat(claim == IntegerVerdict.INFEASIBLE).isEqualTo(truth.verdict() == ObjectiveVerdict.INFEASIBLE);
            lower.ifPresent(bound -> assertThat(truth.optimum().orElseThrow()).isGreaterThanOrEqualTo(bound));
            upper.ifPresent(bound -> assertThat(truth.optimum().orElseThrow()).isLessThanOrEqualTo(bound));
        }
    }

    /** Moves the sides of the last row outwards. That row is never the range of a variable. */
    private static Model loosened(Model model, Random random) {
        List<Row> rows = new ArrayList<>(model.rows());
        Row row = rows.remove(rows.size() - 1);
        Rational amount = Rational.of(1 + random.nextInt(12), 2);
        rows.add(new Row(
                row.name(),
                row.terms(),
                new Interval(
                        row.sides().lower() == null ? null : row.sides().lower().subtract(amount),
                        row.sides().upper() == null ? null : row.sides().upper().add(amount))));
        return Model.of(model.variables(), rows, Origin.CODE).withObjective(model.objective());
    }

    private static String damaged(String text, int changes, Random random) {
        String changed = text;
        for (int k = 0; k < changes; k++) {
            List<MatchResult> words = Pattern.compile("-?\\d+|atLeast|atMost|\\b(G|L|lin|rnd|sum|rounding)\\b")
                    .matcher(changed)
                    .results()
                    .toList();
            MatchResult word = words.get(random.nextInt(words.size()));
            Map<String, String> opposites = Map.of(
                    "atLeast",
                    "atMost",
                    "atMost",
                    "atLeast",
                    "G",
                    "L",
                    "L",
                    "G",
                    "lin",
                    "rnd",
                    "rnd",
                    "lin",
                    "sum",
                    "rounding",
                    "rounding",
                    "sum");
            String other = opposites.containsKey(word.group())
                    ? opposites.get(word.group())
                    : new BigInteger(word.group())
                            .add(BigInteger.valueOf(random.nextBoolean() ? 1 : -1))
                            .toString();
            changed = changed.substring(0, word.start()) + other + changed.substring(word.end());
        }
        return changed;
    }

    private interface Export {
        void write(IntegerVerification proof, Path file) throws IOException;
    }

    private static String text(IntegerVerification proof, Export export) throws IOException {
        Path file = Files.createTempFile("ellcert", ".txt");
        try {
            export.write(proof, file);
            return Files.readString(file);
        } finally {
            Files.delete(file);
        }
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static IntegerVerification asJson(Model model, String text) throws IOException {
        return Verifier.verifyInteger(
                model,
                CertificateFiles.readAny(stream(text), "json")
                        .onIntegers()
                        .orElseThrow(() -> new InputException("json", 0, "another format")));
    }

    private static ViprVerification asVipr(Model model, String text) throws IOException {
        return Ellcert.verifyVipr(model, stream(text), "vipr");
    }
}
