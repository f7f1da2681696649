package org.trackledger.api;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trackledger.core.authority.AuthorityKind;
import org.trackledger.core.input.Internal;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("org.trackledger");

    @Test
    void onlyTheApiKnowsSpringOrTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..api..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "picocli..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheStoresKnowADriver() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..journal.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.sqlite..", "com.zaxxer..", "org.postgresql..", "com.mongodb..", "org.bson..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(*).(*)..", "core.rules.(*)..", "core.journal.(*).."})
    void packagesHaveNoCycles(String siblings) {
        slices().matching("org.trackledger." + siblings)
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.trackledger.core", "org.trackledger.query"})
    void whatIsInternalToAModuleStaysThere(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage(module + "..")
                .should()
                .dependOnClassesThat(describe(
                        "are internal",
                        type -> type.getName().startsWith(module)
                                && (type.isAnnotatedWith(Internal.class)
                                        || type.getPackage().isAnnotatedWith(Internal.class))))
                .orShould()
                .accessTargetWhere(describe(
                        "it is internal",
                        access -> access.getTargetOwner().getName().startsWith(module)
                                && access.getTarget().isAnnotatedWith(Internal.class)))
                .check(PRODUCT);
    }

    /** A comparison says nothing of what a new kind should do. */
    @Test
    void onlyTheChoiceOfProcedureNamesAKind() {
        noClasses()
                .that()
                .resideInAnyPackage("..core..", "..query..")
                .and()
                .haveNameNotMatching(".*\\.(AuthorityKind|Procedures(\\$1)?)")
                .should()
                .accessFieldWhere(describe(
                        "it is a kind", access -> access.getTargetOwner().isEquivalentTo(AuthorityKind.class)))
                .check(PRODUCT);
    }

    @Test
    void decisionsReadNoClockRandomSourceOrFile() {
        noClasses()
                .that()
                .resideInAPackage("..core..")
                .and()
                .resideOutsideOfPackage("..journal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(io|net|sql|nio\\.file)\\..*|.*Random.*|java\\.time\\.(Clock|InstantSource)|java\\.lang\\.(System|Thread)")
                .orShould()
                .callMethod(Instant.class, "now")
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsCheckedForNull() {
        assertThat(PRODUCT)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getName())
                        .isTrue());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.axonframework.config.DefaultConfigurer",
                "org.axonframework.axonserver.connector.AxonServerConnectionManager",
                "com.thoughtworks.xstream.XStream"
            })
    void whatWouldCallHomeOrDeserialiseBlindlyIsNotOnTheClassPath(String name) {
        assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
    }
}
