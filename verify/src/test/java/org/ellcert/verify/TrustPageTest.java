package org.ellcert.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.tngtech.archunit.core.domain.PackageMatchers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Keeps the inventory in docs/trust.md true to the source. */
class TrustPageTest {
    private static final String ROOT_PACKAGE = "org.ellcert.verify";
    private static final Path SOURCES = Path.of("src", "main", "java");
    private static final int PERCENT_OFF = 10;

    /** A table row: a part's name, its classes or packages in backticks, and its size. */
    private static final Pattern PART = Pattern.compile("(?m)^\\| ([^|]+) \\| (`[^|]+`) \\| ([0-9,]+) \\|");

    private record Source(String packageName, String name, int lines) {
        boolean isInKernel() {
            return PackageMatchers.of(ArchitectureTest.KERNEL).test(packageName);
        }

        boolean isNamedIn(String cell) {
            return isInKernel()
                    ? cell.contains("`" + name + "`")
                    : cell.contains("`" + packageName.substring(ROOT_PACKAGE.length() + 1) + "`");
        }
    }

    private static final List<Source> FILES = new ArrayList<>();
    private static String page;
    private static List<MatchResult> parts;

    @BeforeAll
    static void read() throws IOException {
        page = Files.readString(Path.of("..", "docs", "trust.md"));
        parts = PART.matcher(page).results().toList();
        try (Stream<Path> paths = Files.walk(SOURCES.resolve("org"))) {
            for (Path file :
                    paths.filter(path -> path.toString().endsWith(".java")).toList()) {
                FILES.add(new Source(
                        SOURCES.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."),
                        file.getFileName().toString().replace(".java", ""),
                        Files.readAllLines(file).size()));
            }
        }
    }

    @Test
    void everyKernelFileAndEveryOtherPackageBelongsToOnePart() {
        assertThat(FILES)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(parts.stream()
                                .filter(part -> file.isNamedIn(part.group(2)))
                                .count())
                        .as("parts that name %s", file)
                        .isOne());
    }

    @Test
    void everyNameExists() {
        assertThat(parts.stream().flatMap(part -> Stream.of(part.group(2).split(", "))))
                .allMatch(name -> FILES.stream().anyMatch(file -> file.isNamedIn(name)));
    }

    @Test
    void everyPartHasItsStatedSize() {
        assertThat(parts)
                .isNotEmpty()
                .allSatisfy(part -> assertSize(
                        part.group(1), part.group(3), FILES.stream().filter(file -> file.isNamedIn(part.group(2)))));
    }

    @Test
    void theKernelHasItsStatedSize() {
        Matcher total = Pattern.compile("It has ([0-9,]+) lines").matcher(page);
        assertThat(total.find()).isTrue();
        assertSize("the kernel", total.group(1), FILES.stream().filter(Source::isInKernel));
    }

    private static void assertSize(String part, String stated, Stream<Source> files) {
        assertThat(Integer.parseInt(stated.replace(",", "")))
                .as("lines of %s", part)
                .isCloseTo(files.mapToInt(Source::lines).sum(), withinPercentage(PERCENT_OFF));
    }
}
