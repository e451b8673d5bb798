package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ellcert.verify.Verification.Accepted;
import org.ellcert.verify.Verification.Rejected;
import org.ellcert.verify.io.CertificateFiles;
import org.ellcert.verify.io.InputException;
import org.ellcert.verify.io.ModelFiles;
import org.ellcert.verify.model.Inequality;
import org.ellcert.verify.model.Interval;
import org.ellcert.verify.model.Model;
import org.ellcert.verify.model.Rational;
import org.ellcert.verify.model.Side;
import org.junit.jupiter.api.Test;

/** The shipped example, and one change to it for each condition. */
class EllipsoidCertificateTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final String X_UPPER = "\"variable\": \"x\", \"side\": \"upper\", \"value\": \"1\"}";
    private static final String ROOF = "\"roof\", \"side\": \"upper\", \"weight\": \"1\"";

    @Test
    void derivesTheFarkasMultipliers() throws IOException {
        Accepted accepted = (Accepted) verify("", "");
        // x = Dt̄ = (7/6, 7/6, 7/6).
        assertThat(((FarkasCertificate) accepted.certificate()).multipliers())
                .containsExactly(
                        new Multiplier(Inequality.ofRow("east", Side.LOWER), Rational.ONE),
                        new Multiplier(Inequality.ofRow("north", Side.LOWER), Rational.ONE),
                        new Multiplier(Inequality.ofRow("roof", Side.UPPER), Rational.ONE));
    }

    @Test
    void expandsNegativeEntriesThroughTheirColumnsEvenIfTheEllipsoidIsACylinder() throws IOException {
        // The slabs 0 ≤ x + y ≤ 3 and 4 ≤ x + y ≤ 6 share no point, and the centre lies below the second.
        Model model = Model.builder()
                .variable("x", Interval.atLeast(Rational.of(2)))
                .variable("y", Interval.atLeast(Rational.of(2)))
                .row("low", List.of(Rational.ONE, Rational.ONE), new Interval(Rational.ZERO, Rational.of(3)))
                .row("high", List.of(Rational.ONE, Rational.ONE), Interval.atMost(Rational.of(6)))
                .build();
        Multiplier x = new Multiplier(Inequality.ofVariable("x", Side.LOWER), Rational.ONE);
        Multiplier y = new Multiplier(Inequality.ofVariable("y", Side.LOWER), Rational.ONE);
        Multiplier low = new Multiplier(Inequality.ofRow("low", Side.UPPER), Rational.ONE);
        Multiplier floor = new Multiplier(Inequality.ofRow("low", Side.LOWER), Rational.ONE);
        Multiplier unused = new Multiplier(floor.inequality(), Rational.ZERO);
        Certificate certificate = new EllipsoidCertificate(List.of(
                new EllipsoidCertificate.Slab(low.inequality(), Rational.ONE, Rational.ZERO, List.of(floor)),
                new EllipsoidCertificate.Slab(
                        Inequality.ofRow("high", Side.UPPER), Rational.ONE, Rational.of(4), List.of(x, y, unused))));
        assertThat(((Accepted) Verifier.verify(model, certificate)).certificate())
                .isEqualTo(new FarkasCertificate(List.of(low, x, y)));
    }

    @Test
    void aSlabMayHaveItsLowerBoundAboveItsUpperOne() {
        Model model = Proofs.lp("a: x <= 1\n b: x >= 2");
        Inequality a = Inequality.ofRow("a", Side.UPPER);
        List<Multiplier> dual = List.of(Proofs.row("b", Side.LOWER, "1"));
        // Its two sides swapped, it is the slab 1 ≤ x ≤ 2 to the formula for f, and so leaves the ellipsoid full.
        EllipsoidCertificate.Slab crossed = new EllipsoidCertificate.Slab(a, Rational.ONE, Rational.of(2), dual);
        Rejected rejected = (Rejected) Verifier.verify(model, new EllipsoidCertificate(List.of(crossed)));
        assertThat(rejected.condition()).isEqualTo(Condition.EMPTY_ELLIPSOID);
    }

    @Test
    void eachConditionRejectsAlone() throws IOException {
        assertRejected("\"east\"", "\"west\"", Condition.KNOWN_NAME, "no row named west");
        assertRejected(ROOF, ROOF.replace("upper", "lower"), Condition.FINITE_SIDE, "row roof");
        assertRejected(
                X_UPPER,
                X_UPPER + ", {" + X_UPPER.replace("\"1\"", "\"-1\"") + ", {" + X_UPPER,
                Condition.NONNEGATIVE_MULTIPLIER,
                "row east");
        assertRejected(
                X_UPPER,
                X_UPPER + ", {\"variable\": \"y\", \"side\": \"lower\", \"value\": \"1e-60\"}",
                Condition.VARIABLES_CANCEL,
                "variable y");
        assertRejected("\"lowerBound\": \"0\"", "\"lowerBound\": \"1e-60\"", Condition.DERIVED_BOUND, "1e-60");
        assertRejected("\"lowerBound\": \"0\"", "\"lowerBound\": \"-1e-60\"", Condition.DERIVED_BOUND, "1e-60");
        assertRejected(ROOF, ROOF.replace("\"1\"", "\"-1e-60\""), Condition.NONNEGATIVE_WEIGHT, "row roof");
        assertRejected(ROOF, ROOF.replace("\"1\"", "\"0\""), Condition.EMPTY_ELLIPSOID, "is 0.5");
    }

    @Test
    void anEllipsoidOfNoSlabsIsAllOfSpace() throws IOException {
        Rejected rejected = (Rejected) Verifier.verify(model(), new EllipsoidCertificate(List.of()));
        assertThat(rejected.condition()).isEqualTo(Condition.EMPTY_ELLIPSOID);
        assertThat(rejected.amount()).contains(Rational.ZERO);
    }

    @Test
    void writesWhatItReads() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CertificateFiles.write(read("", ""), out);
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(text());
    }

    @Test
    void aSlabWithAFieldMissingIsAnErrorAtItsLine() {
        assertThatThrownBy(() -> read("\"lowerBound\": \"0\", ", ""))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("c.json:8: a slab needs");
    }

    private static void assertRejected(String from, String to, Condition condition, String words) throws IOException {
        Rejected rejected = (Rejected) verify(from, to);
        assertThat(rejected.condition()).isEqualTo(condition);
        assertThat(rejected.reason()).contains(words);
    }

    private static Verification verify(String from, String to) throws IOException {
        return Verifier.verify(model(), read(from, to));
    }

    private static Model model() throws IOException {
        return ModelFiles.read(EXAMPLES.resolve("triangle.lp"));
    }

    private static String text() throws IOException {
        return Files.readString(EXAMPLES.resolve("triangle.ellipsoid.json"));
    }

    private static Certificate read(String from, String to) throws IOException {
        byte[] bytes = text().replace(from, to).getBytes(StandardCharsets.UTF_8);
        return CertificateFiles.read(new ByteArrayInputStream(bytes), "c.json");
    }
}
