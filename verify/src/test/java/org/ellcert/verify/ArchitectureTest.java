package org.ellcert.verify;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** What decides whether a certificate is accepted, beside the certificates and the model themselves. */
    private static final String[] RULES = {
        "..internal.kernel.rules", "..internal.kernel.sums", "..internal.kernel.ellipsoid", "..shared.proof"
    };

    /** All that has to be trusted once a model and a certificate are in memory. */
    static final String[] KERNEL = {
        "org.ellcert.verify",
        "org.ellcert.verify.model",
        "org.ellcert.verify.internal.kernel..",
        "org.ellcert.verify.shared",
        "org.ellcert.verify.shared.model",
        "org.ellcert.verify.shared.proof"
    };

    private static final Set<String> INEXACT =
            Set.of("double", "float", "java.lang.Double", "java.lang.Float", "org.apfloat.Apfloat");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.ellcert.verify");

    @Test
    void needsNothingButTheJdkApfloatAndAJsonParser() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.ellcert.verify..",
                        "java..",
                        "org.apfloat..",
                        "com.fasterxml.jackson.core..",
                        "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void theRulesNeitherHoldNorObtainAFloatingPointNumber() {
        assertThat(CLASSES.that(resideInAnyPackage(RULES)))
                .isNotEmpty()
                .allSatisfy(rule -> assertThat(typesUsedBy(rule)
                                .map(type -> type.getBaseComponentType().getName()))
                        .as(rule.getName())
                        .doesNotContainAnyElementsOf(INEXACT));
    }

    private static Stream<JavaClass> typesUsedBy(JavaClass type) {
        Stream<JavaClass> declared =
                type.getMembers().stream().flatMap(member -> member.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> called = type.getCodeUnitAccessesFromSelf().stream()
                .flatMap(call -> Stream.concat(
                        Stream.of(call.getTarget().getRawReturnType()),
                        call.getTarget().getRawParameterTypes().stream()));
        return Stream.concat(declared, called);
    }

    @Test
    void theKernelKnowsNothingOfFilesOrTraces() {
        classes()
                .that()
                .resideInAnyPackage(KERNEL)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(KERNEL)
                        .or(resideInAnyPackage(
                                "java.lang..",
                                "java.math",
                                "java.nio.charset",
                                "java.time",
                                "java.util..",
                                "org.apfloat",
                                "org.jspecify..")))
                .check(CLASSES);
    }

    @Test
    void onlyTheVerifierAccepts() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Verifier.class)
                .should()
                .callConstructorWhere(target(owner(belongToAnyOf(
                        Verification.Accepted.class,
                        ObjectiveVerification.class,
                        IntegerVerification.class,
                        RepairVerification.class))))
                .check(CLASSES);
    }

    /** In each pair the second package calls the first, so a call the other way would close a circle. */
    @ParameterizedTest(name = "{0} does not use {1}")
    @CsvSource({
        "internal.kernel.numerals, model",
        "internal.kernel.ellipsoid, internal.kernel.rules",
        "internal.read, internal.write",
        "internal.trace, audit",
        "shared.trace, internal.trace"
    })
    void noCircleOfImportsCloses(String lower, String upper) {
        noClasses()
                .that()
                .resideInAPackage("org.ellcert.verify." + lower)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.ellcert.verify." + upper)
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
