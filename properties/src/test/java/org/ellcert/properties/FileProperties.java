package org.ellcert.properties;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.ellcert.verify.Certificate;
import org.ellcert.verify.Verification;
import org.ellcert.verify.Verifier;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.io.ModelFormat;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.ModelBuilder;
import org.ellcert.verify.model.NumberReading;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Row;
import org.ellcert.verify.model.Side;
import org.ellcert.verify.model.Terms;
import org.ellcert.verify.model.Variable;
import org.junit.jupiter.api.function.Executable;

class FileProperties {
    /** Far above what any of these files needs: it only tells a hang from a result. */
    private static final Duration HANG = Duration.ofMinutes(1);

    private static final List<String> SPLINTERS = List.of(
            ("\n|\r| |\t|\0|\\|*|$|:|,|;|\"|[|]|{|}|(|-|+|<=|>=|=|->|/|.|e|d9|/0|1e999999999|1e-9999|NaN|inf|\u00e9|\ufeff|"
                            + "free|\nEnd\n|\nRHS\n|\nBounds\n|\nQCMATRIX\n|'MARKER'|null|\\u0000")
                    .split("\\|"));

    @Provide
    Arbitrary<ProvedSystem> systems() {
        return Systems.any();
    }

    @Provide
    Arbitrary<Set<String>> names() {
        Arbitrary<String> splinters =
                Arbitraries.of(SPLINTERS).list().ofMaxSize(3).map(parts -> String.join("", parts));
        Arbitrary<String> words =
                Arbitraries.of("end", "ST", "min", "RHS", "BND", "MARKER", "OBJ", "obj", "row", "rhs", "e1");
        return Arbitraries.oneOf(splinters, words, Arbitraries.strings().ofMaxLength(4))
                .set()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Property(tries = 500)
    void writeThenReadIsTheIdentity(@ForAll("systems") ProvedSystem system, @ForAll ModelFormat format)
            throws IOException {
        Model model = system.model();
        Model again = read(write(model, format), format);
        assertThat(again.origin().warnings()).isEmpty();
        assertThat(halfSpaces(again)).containsExactlyInAnyOrderElementsOf(halfSpaces(model));
        // Wherever the writer has nothing to note, names, order and two-sided rows are kept too.
        if (ModelFiles.write(model, new ByteArrayOutputStream(), format).isEmpty()) {
            assertThat(contents(again)).isEqualTo(contents(model));
        }
    }

    @Property(tries = 1000)
    void noNameCanChangeWhatIsReadBack(@ForAll("names") Set<String> names, @ForAll ModelFormat format)
            throws IOException {
        ModelBuilder builder = Model.builder();
        List<Rational> coefficients = new ArrayList<>();
        for (String name : names) {
            builder.variable(name, coefficients.size() % 2 == 0 ? Interval.FREE : Interval.atMost(Rational.ONE));
            coefficients.add(Rational.of(1 + coefficients.size()));
        }
        names.forEach(name -> builder.row(name, coefficients, Interval.atLeast(Rational.of(name.length()))));
        Model model = builder.build();
        assertThat(halfSpaces(read(write(model, format), format)))
                .containsExactlyInAnyOrderElementsOf(halfSpaces(model));
    }

    @Property(tries = 200)
    void aCertificateReadsBackEqual(@ForAll("systems") ProvedSystem system) throws IOException {
        Certificate certificate = system.proof().certificate();
        assertThat(CertificateFiles.read(new ByteArrayInputStream(write(certificate)), "file"))
                .isEqualTo(certificate);
    }

    @Property(tries = 3000)
    void aDamagedModelGivesAModelOrALocatedError(
            @ForAll("systems") ProvedSystem system, @ForAll ModelFormat format, @ForAll Random random)
            throws IOException {
        byte[] damaged = damage(write(system.model(), format), random);
        assertResultOrLocatedError(damaged, () -> read(damaged, format));
    }

    @Property(tries = 1500)
    void aDamagedCertificateGivesAJudgementOrALocatedError(
            @ForAll("systems") ProvedSystem system, @ForAll Random random) throws IOException {
        byte[] damaged = damage(write(system.proof().certificate()), random);
        assertResultOrLocatedError(damaged, () -> {
            Certificate certificate = CertificateFiles.read(new ByteArrayInputStream(damaged), "file");
            assertThat(Verifier.verify(system.model(), certificate) instanceof Verification.Accepted)
                    .isEqualTo(Naive.holds(system.model(), certificate));
        });
    }

    private static void assertResultOrLocatedError(byte[] file, Executable reading) {
        boolean refused = assertTimeoutPreemptively(HANG, () -> {
            try {
                reading.execute();
                return false;
            } catch (InputException e) {
                assertThat(e.line()).as(e.getMessage()).isBetween(1, file.length + 1);
                assertThat(e.problem()).isNotBlank().doesNotContain("\n");
                return true;
            }
        });
        Statistics.collect(refused);
        Statistics.coverage(coverage -> {
            coverage.check(true).count(count -> count > 0);
            coverage.check(false).count(count -> count > 0);
        });
    }

    /** Cuts, overwrites, repeats or truncates, a few times. */
    private static byte[] damage(byte[] file, Random random) {
        byte[] bytes = file;
        for (int times = 1 + random.nextInt(3); times > 0; times--) {
            int start = random.nextInt(bytes.length + 1);
            int end = Math.min(bytes.length, start + random.nextInt(random.nextBoolean() ? 3 : 40));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            out.write(bytes, 0, start);
            switch (random.nextInt(8)) {
                case 0 -> end = bytes.length;
                case 1 -> out.write(random.nextInt(256));
                case 2 -> {
                    out.write(bytes, start, end - start);
                    end = start;
                }
                case 3 -> {}
                default ->
                    out.writeBytes(
                            SPLINTERS.get(random.nextInt(SPLINTERS.size())).getBytes(UTF_8));
            }
            out.write(bytes, end, bytes.length - end);
            bytes = out.toByteArray();
        }
        return bytes;
    }

    /** Returns every finite side as its coefficients, its direction and its limit, with no names. */
    private static List<List<Object>> halfSpaces(Model model) {
        List<Row> slabs = new ArrayList<>(model.rows());
        for (int j = 0; j < model.variables().size(); j++) {
            slabs.add(new Row("", Terms.unit(j), model.variables().get(j).bounds()));
        }
        List<List<Object>> halfSpaces = new ArrayList<>();
        for (Row slab : slabs) {
            List<Rational> dense =
                    new ArrayList<>(Collections.nCopies(model.variables().size(), Rational.ZERO));
            for (int k = 0; k < slab.terms().size(); k++) {
                dense.set(slab.terms().variable(k), slab.terms().coefficient(k));
            }
            for (Side side : Side.values()) {
                if (slab.sides().side(side) != null) {
                    halfSpaces.add(List.of(dense, side, slab.sides().side(side)));
                }
            }
        }
        return halfSpaces;
    }

    private static List<Object> contents(Model model) {
        List<Object> contents = new ArrayList<>();
        model.variables().forEach(variable -> contents.add(new Variable(variable.name(), variable.bounds())));
        model.rows().forEach(row -> contents.add(List.of(row.name(), Naive.terms(model, row), row.sides())));
        return contents;
    }

    private static Model read(byte[] file, ModelFormat format) throws InputException {
        return ModelFiles.read(new ByteArrayInputStream(file), "file", format, NumberReading.DECIMAL);
    }

    private static byte[] write(Model model, ModelFormat format) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ModelFiles.write(model, file, format);
        return file.toByteArray();
    }

    private static byte[] write(Certificate certificate) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        CertificateFiles.write(certificate, file);
        return file.toByteArray();
    }
}
