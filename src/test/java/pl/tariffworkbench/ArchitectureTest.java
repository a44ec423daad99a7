package pl.tariffworkbench;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import pl.tariffworkbench.domain.calculation.Figures;
import pl.tariffworkbench.domain.common.ServiceRebateTable;
import pl.tariffworkbench.domain.distribution.DistributionTariff;
import pl.tariffworkbench.domain.input.FieldKind;
import pl.tariffworkbench.domain.network.NetworkCode;
import pl.tariffworkbench.domain.rule.Line;
import pl.tariffworkbench.domain.storage.StorageTariff;
import pl.tariffworkbench.domain.transit.TransitTariff;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.json.JsonObject;
import pl.tariffworkbench.io.json.JsonRecords;
import pl.tariffworkbench.io.offer.OfferArchiveSettings;
import pl.tariffworkbench.io.pdf.SellerFile;

class ArchitectureTest {

    private static final Path SOURCES = Path.of("src/main/java");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ArchitectureTest::isProduct)
            .importPackages("pl.tariffworkbench");

    private static boolean isProduct(Location location) {
        String uri = location.asURI().toString();
        return Files.exists(SOURCES.resolve(
                uri.substring(uri.lastIndexOf("pl/tariffworkbench")).replaceAll("(\\$.*)?\\.class$", ".java")));
    }

    @Test
    void importsPointDownOnly() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .layer("ui")
                .definedBy("pl.tariffworkbench.ui..")
                .layer("cli")
                .definedBy("pl.tariffworkbench.cli..")
                .layer("io")
                .definedBy("pl.tariffworkbench.io..")
                .layer("text")
                .definedBy("pl.tariffworkbench.text..")
                .layer("analysis")
                .definedBy("pl.tariffworkbench.analysis..")
                .whereLayer("ui")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("io")
                .mayOnlyBeAccessedByLayers("ui", "cli")
                .whereLayer("text")
                .mayOnlyBeAccessedByLayers("ui", "cli", "io")
                .check(PRODUCT);
    }

    @Test
    void theDomainTurnsNoNumberIntoFloatingPoint() {
        noClasses()
                .that()
                .resideInAPackage("pl.tariffworkbench.domain..")
                .should()
                .callMethod(BigDecimal.class, "doubleValue")
                .orShould()
                .callMethod(BigDecimal.class, "floatValue")
                .check(PRODUCT);
    }

    /** Databind's first use would freeze the window for some 300 ms. */
    @Test
    void smallFilesReadOnTheJavaFxThreadDoNotLoadDatabind() {
        noClasses()
                .that()
                .belongToAnyOf(SellerFile.class, OfferArchiveSettings.class)
                .should()
                .dependOnClassesThat(type(JsonRecords.class))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("pl.tariffworkbench.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void domainUsesTheJdkAlone() {
        classes()
                .that()
                .resideInAPackage("..domain..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("pl.tariffworkbench.domain..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pl.tariffworkbench.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsKnowNoNodes() {
        noClasses()
                .that()
                .haveNameMatching(".*Model(\\$.*)?")
                .or()
                .resideInAPackage("..ui.state..")
                .should()
                .dependOnClassesThat(
                        resideInAnyPackage("javafx.scene..", "javafx.stage..").or(assignableTo(Node.class)))
                .check(PRODUCT);
    }

    @Test
    void onlyTypedViewsReadTheGeneralTable() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(
                        Figures.class,
                        StorageTariff.class,
                        TransitTariff.class,
                        DistributionTariff.class,
                        NetworkCode.class,
                        ServiceRebateTable.class)
                .and()
                .resideOutsideOfPackage("..domain.formula..")
                .should()
                .callMethod(Figures.class, "general", String.class)
                .check(PRODUCT);
    }

    /**
     * A message is for showing, so code that needs a fact takes it from a typed result. A line's code in JSON is the end
     * of its key, picocli looks up a help text by key, and the other two recognise a few messages by shared constants.
     */
    @Test
    void onlyTextsTakeMessagesApart() {
        noClasses()
                .that()
                .resideOutsideOfPackages("pl.tariffworkbench.text", "..domain.value")
                .and()
                .doNotBelongToAnyOf(Line.class, JsonObject.class)
                .and()
                .haveNameNotMatching(".*\\.(MeterSeriesCliOptions|OfferNotes)")
                .should()
                .accessTargetWhere(targetOwner(type(Message.class)).and(target(nameMatching("key|arguments"))))
                .check(PRODUCT);
    }

    /** The compiler checks a switch on the type for missing cases, which helps only if each kind has its own. */
    @Test
    void everyFieldKindHasAType() {
        assertThat(FieldKind.Type.values()).hasSameSizeAs(FieldKind.class.getPermittedSubclasses());
    }

    @Test
    void nothingOpensASocket() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(.*Socket|Http.*|http\\..*)")
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT)
                .allSatisfy(type -> assertThat(type.getPackage().isAnnotatedWith(NullMarked.class))
                        .as(type.getPackageName())
                        .isTrue());
    }
}
