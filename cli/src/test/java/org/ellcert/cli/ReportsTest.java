package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Model-written files with two readings, in other solvers' dialects, or forged. The index in each folder has a command
 * to a line, with its exit code and a pattern for what it prints.
 */
class ReportsTest {
    static List<Arguments> reports() throws IOException {
        List<Arguments> reports = new ArrayList<>();
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/reports"))) {
            for (Path folder : folders.sorted().toList()) {
                Files.readAllLines(folder.resolve("index.tsv")).stream()
                        .skip(1)
                        .map(line -> line.split("\t"))
                        .forEach(cells -> reports.add(Arguments.of(folder, cells[0], cells[1], cells[2])));
            }
        }
        return reports;
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("reports")
    void givesTheRightAnswer(Path folder, String command, int exitCode, String output) {
        Run run = Run.of(Arrays.stream(command.split(" "))
                .map(word -> Files.exists(folder.resolve(word)) ? folder.resolve(word) : word)
                .toArray());
        assertThat(run.out() + run.err()).containsPattern(Pattern.compile(output, Pattern.DOTALL));
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }
}
