package io.itinerant.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.itinerant");

    @Test
    void dependenciesPointTowardTheCore() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("io.itinerant.cli..")
                .layer("stream")
                .definedBy("io.itinerant.stream..")
                .layer("schemas")
                .definedBy("io.itinerant.schemas..")
                .layer("core")
                .definedBy("io.itinerant.core..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("stream")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("schemas")
                .mayNotAccessAnyLayer()
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void theCoreKnowsNoKafkaAvroOrJson() {
        classes()
                .that()
                .resideInAPackage("io.itinerant.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "io.itinerant.core..",
                        "java..",
                        "org.jspecify..",
                        "org.roaringbitmap..",
                        "com.github.benmanes.caffeine..",
                        "ch.poole.openinghoursparser..",
                        "de.focus_shift.jollyday.core..")
                .check(PRODUCT);
    }

    @Test
    void theCoreDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("io.itinerant.core..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(net|sql|nio\\.file|nio\\.channels)\\..*"
                        + "|java\\.io\\.(?!StringReader$|Reader$|Serial).*")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.itinerant.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that().areStatic().should().beFinal().check(PRODUCT);
    }
}
