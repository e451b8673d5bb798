package org.ellcert.verify;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import java.util.stream.Stream;
import org.ellcert.verify.model.Model;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String RULES = "org.ellcert.verify.internal.rules";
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
        assertThat(CLASSES.getPackage(RULES).getClasses())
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
    void theRulesKnowNothingOfFiles() {
        noClasses()
                .that()
                .resideInAPackage(RULES)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..io..", "..nio..", "..internal.read..", "..internal.text..", "..internal.write..")
                .check(CLASSES);
    }

    @Test
    void onlyTheVerifierAccepts() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Verifier.class)
                .should()
                .callConstructor(Verification.Accepted.class, Model.class, Certificate.class)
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
