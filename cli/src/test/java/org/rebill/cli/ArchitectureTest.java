package org.rebill.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.rebill");

    @Test
    void dependenciesPointTowardTheEngine() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.rebill.engine..")
                .layer("archive")
                .definedBy("org.rebill.archive..")
                .layer("meter")
                .definedBy("org.rebill.meter..")
                .optionalLayer("golden")
                .definedBy("org.rebill.golden..")
                .layer("fleet")
                .definedBy("org.rebill.fleet..")
                .layer("cli")
                .definedBy("org.rebill.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("archive")
                .mayOnlyAccessLayers("engine")
                .whereLayer("meter")
                .mayOnlyAccessLayers("engine")
                .whereLayer("fleet")
                .mayOnlyAccessLayers("engine", "archive", "meter")
                .whereLayer("golden")
                .mayOnlyAccessLayers("engine", "archive")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "engine, audit claim replay bill price history split measure tariff base",
        "archive, urdb diff check catalog read yaml",
        "meter, period series layout table source"
    })
    void eachPackageUsesOnlyThoseBelowIt(String module, String topFirst) {
        String root = "org.rebill." + module + ".internal";
        List<String> packages = Stream.of(topFirst.split(" ", -1))
                .map(name -> root + "." + name)
                .toList();
        for (int i = 1; i < packages.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.subList(0, i).toArray(String[]::new))
                    .check(PRODUCT);
        }
        assertThat(PRODUCT.getPackage(root).getSubpackages())
                .extracting(JavaPackage::getName)
                .containsExactlyInAnyOrderElementsOf(packages);
    }

    @Test
    void theClassesThatPriceFormNoCircle() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().matches("org\\.rebill\\.engine\\.internal\\.(bill|price|split)")
                                ? SliceIdentifier.of(type.getName().split("\\$", 2)[0])
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "top-level classes";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theEngineDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("org.rebill.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "java.net..")
                .check(PRODUCT);
    }

    @Test
    void nothingReadsTheHostsClockZoneOrLocale() {
        Set<String> hostCalls = Set.of("now", "systemDefault", "getDefault", "currentTimeMillis", "defaultCharset");
        noClasses()
                .should()
                .callMethodWhere(
                        DescribedPredicate.describe("asks the host", call -> hostCalls.contains(call.getName())))
                .check(PRODUCT);
    }

    @Test
    void nothingIsHeldInFloatingPoint() {
        noFields()
                .should()
                .haveRawType(double.class)
                .orShould()
                .haveRawType(float.class)
                .orShould()
                .haveRawType(double[].class)
                .check(PRODUCT);
        noClasses()
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "converts to double", call -> call.getName().matches("doubleValue|parseDouble")))
                .check(PRODUCT);
    }
}
