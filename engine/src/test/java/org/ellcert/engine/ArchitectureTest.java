package org.ellcert.engine;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ellcert.engine");

    @Test
    void theEllipsoidMethodsShareNothingWithTheVerifierButThreads() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.search..", "..internal.linear..", "..internal.newton..", "..internal.coordinate..")
                .should()
                .dependOnClassesThat(resideInAPackage("org.ellcert.verify..")
                        .and(resideOutsideOfPackage("org.ellcert.verify.shared")))
                .check(CLASSES);
    }

    @Test
    void sharesNoSumAndNoOtherInternalOfTheVerifier() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ellcert.verify.internal..")
                .check(CLASSES);
    }

    @Test
    void theStagesFormNoCycle() {
        slices().matching("org.ellcert.engine.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void theReadersOfSolutionFilesUseNothingElseOfTheEngine() {
        noClasses()
                .that()
                .resideInAPackage("..internal.solution..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("org.ellcert.engine..").and(resideOutsideOfPackage("..internal.solution..")))
                .check(CLASSES);
    }

    @Test
    void nothingPrints() {
        noClasses()
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }
}
