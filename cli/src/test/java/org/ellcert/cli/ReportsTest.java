package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Model-written files with two readings, in other solvers' dialects, or forged. The index has each one's right answer. */
class ReportsTest {
    @ParameterizedTest(name = "{1}")
    @CsvFileSource(resources = "/reports/index.tsv", delimiter = '\t', numLinesToSkip = 1)
    void givesTheRightAnswer(String folder, String command, int exitCode, String output) {
        Path directory = Path.of("src/test/resources/reports", folder);
        Run run = Run.of(Arrays.stream(command.split(" "))
                .map(word -> Files.exists(directory.resolve(word)) ? directory.resolve(word) : word)
                .toArray());
        assertThat(run.out() + run.err()).containsPattern(Pattern.compile(output, Pattern.DOTALL));
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }
}
