package org.ellcert.properties;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public is promised for good, so every change to it shows in one file. Lines may be added, never taken. */
class PublicApiTest {
    private static final Path PROMISED = Path.of("src/test/resources/public-api.txt");
    private static final Path FOUND = Path.of("target/public-api.txt");

    @Test
    void isWhatHasBeenPromised() throws IOException {
        List<String> found = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.ellcert").stream()
                        .filter(type -> !type.getPackageName().matches(".*\\.(internal|shared).*"))
                        .map(JavaClass::reflect)
                        .filter(PublicApiTest::isVisible)
                        .sorted(Comparator.comparing(Class::getName))
                        .flatMap(PublicApiTest::describe)
                        .toList();
        Files.write(FOUND, found);
        assertThat(found)
                .as("no signature may name an internal type")
                .noneMatch(line -> line.contains(".internal.") || line.contains(".shared."));
        assertThat(found)
                .as("if the API only grew, copy %s to %s", FOUND, PROMISED)
                .isEqualTo(Files.readAllLines(PROMISED));
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static Stream<String> describe(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredFields(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !member.getName()
                        .matches(type.isEnum() ? "toString|values|valueOf" : "equals|hashCode|toString"))
                .map(member -> member instanceof Field field
                        ? field.toGenericString()
                        : ((Executable) member).toGenericString())
                .map(line -> "  "
                        + line.replace(type.getName() + ".", "")
                                .replaceAll("public |(java|org\\.ellcert)(\\.(?!internal|shared)[a-z]+)+\\.", ""))
                .sorted();
        // A new case in a sealed type would break a user's exhaustive switch.
        Stream<String> cases = type.isSealed() && !type.isEnum()
                ? Stream.of(Stream.of(type.getPermittedSubclasses())
                        .map(Class::getSimpleName)
                        .sorted()
                        .collect(Collectors.joining(", ", "  sealed, permits ", "")))
                : Stream.empty();
        return Stream.of(Stream.of(type.getName()), cases, members).flatMap(lines -> lines);
    }
}
