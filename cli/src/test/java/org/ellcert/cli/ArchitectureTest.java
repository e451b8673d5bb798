package org.ellcert.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.ellcert.cli.terminal.Exit;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

class ArchitectureTest {
    private static final String ROOT = "org.ellcert.cli";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void onlyTheListOfCommandsUsesThePackageOfACommand() {
        List<String> commands = CLASSES.stream()
                .filter(type -> type.isAnnotatedWith(Command.class))
                .map(JavaClass::getPackageName)
                .filter(name -> !name.equals(ROOT))
                .toList();
        assertThat(commands).contains(ROOT + ".solve").doesNotHaveDuplicates();
        for (String command : commands) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages(ROOT, command)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(command)
                    .check(CLASSES);
        }
    }

    @Test
    void thePackagesFormNoCycle() {
        slices().matching("org.ellcert.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void nothingUsesTheInternalsOfAnotherModule() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ellcert..internal..")
                .check(CLASSES);
    }

    @Test
    void aClassIsPublicOnlyIfAnotherPackageUsesIt() {
        assertThat(CLASSES.stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(type -> !type.isEquivalentTo(Main.class) && !isUsedFromOutside(type))
                        .map(JavaClass::getName))
                .isEmpty();
    }

    /** The constants of {@link Exit} are inlined by the compiler, so class files do not show their use. */
    private static boolean isUsedFromOutside(JavaClass type) {
        return type.isEquivalentTo(Exit.class)
                || type.getDirectDependenciesToSelf().stream()
                        .anyMatch(use -> !use.getOriginClass().getPackageName().equals(type.getPackageName()));
    }
}
