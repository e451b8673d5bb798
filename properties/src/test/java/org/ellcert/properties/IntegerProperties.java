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
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Origin;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Terms;

/** The search for integers against plain enumeration, and the checker against damaged proofs. */
class IntegerProperties {
    private static final Options LIMITED = Options.defaults().withTimeLimit(Duration.ofSeconds(60));

    /** The numbers and keywords of a proof that may be damaged. */
    private static final Pattern WORD = Pattern.compile("-?\\d+|atLeast|atMost|\\b(G|L|lin|rnd|sum|rounding)\\b");

    private static final Map<String, String> OPPOSITES = Map.ofEntries(
            Map.entry("atLeast", "atMost"),
            Map.entry("atMost", "atLeast"),
            Map.entry("G", "L"),
            Map.entry("L", "G"),
            Map.entry("lin", "rnd"),
            Map.entry("rnd", "lin"),
            Map.entry("sum", "rounding"),
            Map.entry("rounding", "sum"));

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

    @Property(tries = 60, shrinking = ShrinkingMode.OFF)
    void anObjectiveBeyondTheRangeOfDoublesOnlyScalesTheOptimum(@ForAll long seed, @ForAll boolean huge) {
        Model model = SmallIntegerModels.of(new Random(seed)).model();
        Rational factor = Rational.ofDecimal(1, huge ? 400 : -400);
        Optimization plain = Ellcert.optimize(model, Rational.ZERO, LIMITED);

        Optimization scaled =
                Ellcert.optimize(model.withObjective(times(model.objective(), factor)), Rational.ZERO, LIMITED);

        assertThat(scaled.reason()).isEmpty();
        assertThat(scaled.verdict()).isEqualTo(plain.verdict());
        assertThat(scaled.objective()).isEqualTo(plain.objective().map(factor::multiply));
    }

    private static Objective times(Objective objective, Rational factor) {
        Terms own = objective.terms();
        Terms terms = Terms.of(
                IntStream.range(0, own.size()).map(own::variable).toArray(),
                IntStream.range(0, own.size())
                        .mapToObj(k -> own.coefficient(k).multiply(factor))
                        .toArray(Rational[]::new),
                own.size());
        Rational constant = objective.constant().multiply(factor);
        return objective.isMaximized() ? Objective.maximize(terms, constant) : Objective.minimize(terms, constant);
    }

    /** A proof is checked against a looser model, or with a few words changed. Whatever is accepted must be true. */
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
        ProofText json = ProofText.of(text(proof.get(), CertificateFiles::writeInteger));
        ProofText vipr = ProofText.of(text(proof.get(), CertificateFiles::writeIntegerVipr));
        for (int damages = 0; damages < 12; damages++) {
            Model model = damages % 2 == 0 ? looser : sample.model();
            SmallIntegerModels.Truth known = damages % 2 == 0
                    ? truth
                    : new SmallIntegerModels.Truth(
                            ObjectiveVerdict.valueOf(
                                    proof.get().certificate().verdict().name()),
                            proof.get().certificate().lower());
            try {
                IntegerVerification first = asJson(model, json.damaged(damages / 3, random));
                judge(
                        first.isAccepted(),
                        first.certificate().verdict(),
                        first.certificate().lower(),
                        first.certificate().upper(),
                        known);
                ViprVerification second = asVipr(model, vipr.damaged(damages / 3, random));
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

    /** The text of a proof, and the words in it that may be damaged. */
    private record ProofText(String text, List<MatchResult> words) {
        static ProofText of(String text) {
            return new ProofText(text, WORD.matcher(text).results().toList());
        }

        /** Moves a number by 1 or swaps a keyword for its opposite, that many times. */
        String damaged(int changes, Random random) {
            TreeMap<Integer, String> changed = new TreeMap<>();
            for (int k = 0; k < changes; k++) {
                int index = random.nextInt(words.size());
                String word = changed.getOrDefault(index, words.get(index).group());
                changed.put(
                        index,
                        OPPOSITES.containsKey(word)
                                ? OPPOSITES.get(word)
                                : new BigInteger(word)
                                        .add(BigInteger.valueOf(random.nextBoolean() ? 1 : -1))
                                        .toString());
            }
            StringBuilder result = new StringBuilder(text);
            changed.descendingMap()
                    .forEach((index, word) -> result.replace(
                            words.get(index).start(), words.get(index).end(), word));
            return result.toString();
        }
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
