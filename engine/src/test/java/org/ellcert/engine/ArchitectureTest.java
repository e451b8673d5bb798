package org.ellcert.engine;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ellcert.engine");

    @Test
    void theEllipsoidMethodsShareNothingWithTheVerifierButThreads() {
        noClasses()
                .that()
                .resideInAnyPackage("..lp.search..", "..algebra.floating..", "..lp.interior..", "..lp.ellipsoid..")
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
    void eachFloorUsesOnlyThoseBelowIt() {
        List<String> floors = List.of("limits", "solution", "algebra", "lp", "mip", "question");
        for (int k = 1; k < floors.size(); k++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(floors.subList(0, k)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(floors.subList(k, k + 1)))
                    .check(CLASSES);
        }
        classes()
                .that()
                .resideInAPackage("org.ellcert.engine.internal..")
                .should()
                .resideInAnyPackage(packages(floors))
                .check(CLASSES);
    }

    private static String[] packages(List<String> floors) {
        return floors.stream()
                .map(floor -> "org.ellcert.engine.internal." + floor + "..")
                .toArray(String[]::new);
    }

    @Test
    void theRoomsFormNoCycle() {
        slices().matching("org.ellcert.engine.internal.(**)")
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
