package org.ellcert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's examples run as they stand, beside a copy of the examples, and print what the manual says. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    @BeforeEach
    void copyExamples() throws IOException {
        Files.createDirectory(folder.resolve("examples"));
        for (Path example : list(ROOT.resolve("examples"))) {
            Files.copy(example, folder.resolve("examples").resolve(example.getFileName()));
        }
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.toList();
        }
    }

    private static List<MatchResult> find(String regex, Path page) throws IOException {
        return Pattern.compile(regex, Pattern.DOTALL)
                .matcher(Files.readString(page))
                .results()
                .toList();
    }

    private String java(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static String withoutTimes(String output) {
        return output.replaceAll(" in [0-9.]+ s", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/api.md"})
    void programs(String page) throws IOException {
        List<MatchResult> programs = find("```java\n(.*?)```\\s*```text\n(.*?)```", ROOT.resolve(page));
        assertThat(programs).isNotEmpty();
        for (MatchResult program : programs) {
            Path source = Files.writeString(folder.resolve("Example.java"), program.group(1));
            assertThat(java(List.of(source.toString()))).isEqualToNormalizingNewlines(program.group(2));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/tutorial.md",
                "docs/optimize.md",
                "docs/questions.md",
                "docs/integers.md",
                "docs/explain.md",
                "docs/repair.md"
            })
    void commands(String page) throws IOException {
        List<MatchResult> commands = find("```console\n\\$ (?:\\./)?ellcert ([^\n]*)\n(.*?)```", ROOT.resolve(page));
        assertThat(commands).isNotEmpty();
        for (MatchResult command : commands) {
            String output =
                    java(List.of((Main.class.getName() + " " + command.group(1).replace("'", "")).split(" ")));
            assertThat(withoutTimes(output)).isEqualToNormalizingNewlines(withoutTimes(command.group(2)));
        }
    }

    @Test
    void linksLeadToFiles() throws IOException {
        List<Path> pages = new ArrayList<>(list(ROOT.resolve("docs")));
        pages.removeIf(page -> !page.toString().endsWith(".md"));
        pages.add(ROOT.resolve("README.md"));
        for (Path page : pages) {
            for (MatchResult link : find("\\]\\(([^):#]+)[)#]", page)) {
                assertThat(page.resolveSibling(link.group(1)))
                        .as("a link in " + page)
                        .exists();
            }
        }
    }
}
