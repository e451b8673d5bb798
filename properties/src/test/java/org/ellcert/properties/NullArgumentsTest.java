package org.ellcert.properties;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;
import org.ellcert.engine.Answer;
import org.ellcert.engine.AnswerFile;
import org.ellcert.engine.Diagnosis;
import org.ellcert.engine.Ellcert;
import org.ellcert.engine.FileAudit;
import org.ellcert.engine.Inquiry;
import org.ellcert.engine.Options;
import org.ellcert.engine.Outcome;
import org.ellcert.engine.Prices;
import org.ellcert.engine.Ranges;
import org.ellcert.engine.RepairTerms;
import org.ellcert.engine.Result;
import org.ellcert.engine.Workspace;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.IntegerCertificate;
import org.ellcert.verify.IntegerVerification;
import org.ellcert.verify.ObjectiveVerification;
import org.ellcert.verify.PriceCertificate;
import org.ellcert.verify.RangeCertificate;
import org.ellcert.verify.RepairCertificate;
import org.ellcert.verify.RepairVerification;
import org.ellcert.verify.Verdict;
import org.ellcert.verify.Verification;
import org.ellcert.verify.io.CertificateFile;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Objective;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Callers are not bound by our nullness annotations, so every public door is tried with null in each place. */
class NullArgumentsTest {
    @TempDir
    Path folder;

    private final Map<Class<?>, Object> samples = new HashMap<>();

    private void addSamples() throws IOException {
        Model model = ModelFiles.parse("min st c: x >= 1", ModelFormat.LP);
        Outcome.Decided outcome = (Outcome.Decided) Ellcert.certify(model);
        Path solution = Files.writeString(folder.resolve("answer.sol"), "x 1");
        ObjectiveVerification optimum = Ellcert.optimize(model).proof().orElseThrow();
        IntegerVerification withIntegers = Ellcert.certifyInteger(model).proof().orElseThrow();
        samples.put(IntegerCertificate.class, withIntegers.certificate());
        Path stored = folder.resolve("stored.json");
        CertificateFiles.writeInteger(withIntegers, stored);
        samples.put(CertificateFile.class, CertificateFiles.readAny(stored));
        RepairVerification repair = Ellcert.repair(model, RepairTerms.defaults(), Options.defaults())
                .proof()
                .orElseThrow();
        samples.putAll(Map.of(
                RepairCertificate.class,
                repair.certificate(),
                RepairVerification.class,
                repair,
                RepairTerms.class,
                RepairTerms.defaults(),
                Inquiry.class,
                Inquiry.defaults(),
                Predicate.class,
                (Predicate<Object>) unused -> true,
                Function.class,
                Function.identity()));
        Inequality side = Inequality.ofRow("c", Side.LOWER);
        for (Object sample : List.of(
                model,
                outcome.proof(),
                outcome.certificate(),
                outcome.statistics(),
                model.rows().get(0),
                model.variables().get(0),
                model.origin(),
                Model.builder(),
                withIntegers,
                side,
                Terms.unit(0),
                Interval.FREE,
                Rational.ONE,
                BigInteger.ONE,
                BigDecimal.ONE,
                "x",
                Options.defaults(),
                Duration.ofSeconds(9),
                Optional.empty(),
                new ProvedSystem(outcome.proof()),
                new double[][] {{1}},
                new double[] {1},
                new int[] {0},
                new Rational[] {Rational.ONE},
                new DoubleSystem(model),
                new Counterexample(new ProvedSystem(outcome.proof()), "fault"),
                SolverContract.of(system -> system.feasible(new double[] {1})).withTries(1, 1),
                AnswerFile.readSolution(model, solution),
                Objective.NONE,
                optimum,
                optimum.certificate())) {
            samples.put(sample.getClass(), sample);
        }
        addSamplesOfOtherTypes(outcome);
        addSamplesOfTheKit(model);
        addSamplesOfAWorkspace(Workspace.of(model));
    }

    private void addSamplesOfAWorkspace(Workspace workspace) throws IOException {
        Ranges ranges = workspace.bounds(List.of("x"), List.of());
        Prices prices = workspace.prices(List.of("c"));
        Path stored = folder.resolve("sensitivity.json");
        ranges.writeCertificate(stored);
        samples.put(
                RangeCertificate.class,
                CertificateFiles.readAny(stored).onRanges().orElseThrow());
        prices.writeCertificate(stored);
        samples.put(
                PriceCertificate.class,
                CertificateFiles.readAny(stored).onPrices().orElseThrow());
        samples.put(Collection.class, List.of());
        samples.put(BiFunction.class, (BiFunction<Object, Object, Object>) (first, second) -> first);
        samples.put(Result.class, prices);
        Model model = workspace.model();
        AnswerFile answer = AnswerFile.ofOptimum(model, Map.of("x", Rational.ONE));
        samples.put(
                FileAudit.class, Ellcert.auditFile(model, answer, Rational.ZERO, Rational.ZERO, Options.defaults()));
        Diagnosis diagnosis =
                workspace.copy().setBounds("x", Interval.exactly(Rational.ZERO)).explain();
        for (Object sample : List.of(
                workspace,
                ranges,
                prices,
                prices.optimization(),
                workspace.solve(),
                diagnosis,
                diagnosis.conflicts().get(0),
                workspace.repair(RepairTerms.defaults()))) {
            samples.put(sample.getClass(), sample);
        }
    }

    private void addSamplesOfTheKit(Model model) {
        OptimizerContract.Optimizer pessimist = system -> system.answer(system.infeasible());
        OptimizerContract contract = OptimizerContract.of(pessimist).withTries(1, 1);
        samples.put(OptimizerContract.Optimizer.class, pessimist);
        samples.put(OptimizerContract.class, contract);
        samples.put(Fault.class, contract.judge(model).fault().orElseThrow());
        samples.put(
                ProvedProblem.class,
                ProvedProblem.prove(model, Options.defaults()).orElseThrow());
    }

    private void addSamplesOfOtherTypes(Outcome.Decided outcome) throws IOException {
        samples.putAll(Map.of(
                int.class,
                1,
                long.class,
                1L,
                double.class,
                1.0,
                boolean.class,
                true,
                List.class,
                List.of(),
                Map.class,
                Map.of(),
                Set.class,
                Set.of()));
        samples.putAll(Map.of(
                Certificate.class,
                outcome.certificate(),
                Outcome.class,
                outcome,
                Answer.class,
                new Answer.Claim(Verdict.FEASIBLE),
                Path.class,
                folder.resolve("file.lp"),
                OutputStream.class,
                OutputStream.nullOutputStream(),
                InputStream.class,
                InputStream.nullInputStream(),
                DMatrix.class,
                new DMatrixRMaj(1, 1),
                Consumer.class,
                (Consumer<Object>) unused -> {},
                Arbitrary.class,
                Arbitraries.just(new ProvedSystem(outcome.proof()))));
        Files.writeString(folder.resolve("file.lp"), "min st c: x >= 1");
    }

    @Test
    void areRefusedWhereverTheyAreNotAllowed() throws Exception {
        addSamples();
        List<String> lax = new ArrayList<>();
        int tried = 0;
        for (String line : Files.readAllLines(Path.of("src/test/resources/public-api.txt"))) {
            if (line.startsWith(" ")) {
                continue;
            }
            Class<?> type = Class.forName(line);
            for (Executable door : Stream.<Executable>concat(
                            Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
                    .toList()) {
                for (int k = 0; isDoor(door) && k < door.getParameterCount(); k++) {
                    if (!door.getParameterTypes()[k].isPrimitive()
                            && !door.getAnnotatedParameterTypes()[k].isAnnotationPresent(Nullable.class)) {
                        tried++;
                        if (!refuses(door, k)) {
                            lax.add(door + ", argument " + (k + 1));
                        }
                    }
                }
            }
        }
        assertThat(lax).isEmpty();
        assertThat(tried).isGreaterThan(200);
    }

    private static boolean isDoor(Executable door) {
        return Modifier.isPublic(door.getModifiers())
                && !Modifier.isAbstract(door.getModifiers())
                && !door.isSynthetic()
                && !door.getName().equals("equals");
    }

    private boolean refuses(Executable door, int place) throws ReflectiveOperationException {
        Class<?>[] types = door.getParameterTypes();
        Object[] arguments = new Object[types.length];
        Arrays.setAll(arguments, k -> k == place ? null : sample(types[k], door));
        try {
            if (door instanceof Constructor<?> constructor) {
                constructor.newInstance(arguments);
            } else {
                ((Method) door)
                        .invoke(
                                Modifier.isStatic(door.getModifiers()) ? null : sample(door.getDeclaringClass(), door),
                                arguments);
            }
            return false;
        } catch (InvocationTargetException e) {
            return e.getCause() instanceof NullPointerException;
        }
    }

    private Object sample(Class<?> type, Executable door) {
        if (type == Verification.Accepted.class && door.getDeclaringClass() == Outcome.Infeasible.class) {
            Model crossed = Model.builder()
                    .variable("x", new Interval(Rational.ONE, Rational.ZERO))
                    .build();
            return ((Outcome.Decided) Ellcert.certify(crossed)).proof();
        }
        return type.isEnum() ? type.getEnumConstants()[0] : requireNonNull(samples.get(type), "no sample of " + type);
    }
}
