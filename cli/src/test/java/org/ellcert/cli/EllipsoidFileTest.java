package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EllipsoidFileTest {
    private static final Path TRIANGLE = Path.of("..", "examples", "triangle.lp");

    @TempDir
    Path directory;

    @Test
    void verifyAcceptsTheEllipsoidAndTheCertificateStaysAsItWas() throws IOException {
        Path file = directory.resolve("ellipsoid.json");
        Path plain = directory.resolve("plain.json");
        Path beside = directory.resolve("beside.json");
        Run.of("solve", TRIANGLE, "--method", "sea", "--certificate", plain);
        Run run = Run.of("solve", TRIANGLE, "--ellipsoid", file, "--certificate", beside);
        assertThat(run.out()).contains("The run's ellipsoid is empty (f < 0)");
        assertThat(run.err()).isEmpty();
        assertThat(Files.readString(file)).contains("\"ellipsoid\"");
        assertThat(Run.of("verify", TRIANGLE, file).exitCode()).isZero();
        assertThat(beside).hasSameTextualContentAs(plain);
    }

    @Test
    void aRunThatEndsInAnotherWayWritesItsMultipliers() throws IOException {
        Path file = directory.resolve("ellipsoid.json");
        Run run = Run.of("solve", TRIANGLE, "--start", "freund-vera", "--ellipsoid", file, "--json");
        assertThat(run.out()).contains("\"ellipsoid\": null, \"ellipsoidReason\": \"the Freund-Vera start");
        assertThat(Files.readString(file)).contains("\"multipliers\"");
        assertThat(Run.of("verify", TRIANGLE, file).exitCode()).isZero();
    }

    @Test
    void aFeasibleModelGetsNoFile() throws IOException {
        Path model = Files.writeString(directory.resolve("m.lp"), "min x\nst\na: x >= 1\nend\n");
        Path file = directory.resolve("ellipsoid.json");
        assertThat(Run.of("solve", model, "--ellipsoid", file).out()).contains("No ellipsoid was written");
        assertThat(file).doesNotExist();
    }

    @Test
    void otherMethodsAndClashingFilesAreRefused() throws IOException {
        Path model = Files.copy(TRIANGLE, directory.resolve("m.lp"));
        Path file = directory.resolve("ellipsoid.json");
        assertThat(List.of(
                        Run.of("solve", model, "--ellipsoid", file, "--method", "newton"),
                        Run.of("solve", model, "--ellipsoid", file, "--integer"),
                        Run.of("solve", model, "--ellipsoid", file, "--certificate", file),
                        Run.of("solve", model, "--ellipsoid", file, "--trace", file),
                        Run.of("solve", model, model, "--ellipsoid", file),
                        Run.of("solve", model, "--ellipsoid", model)))
                .allMatch(run -> run.exitCode() == 2);
        assertThat(file).doesNotExist();
    }
}
