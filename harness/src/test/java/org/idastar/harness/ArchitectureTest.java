package org.idastar.harness;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.idastar");

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(PRODUCT);
    }

    @Test
    void modulesDependOneWay() {
        forbid("org.idastar.store..", "org.idastar.engine..", "org.idastar.harness..");
        forbid("org.idastar.engine..", "org.idastar.harness..");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.idastar.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void searchKnowsNoDomain() {
        for (String general :
                List.of("..engine.internal.search..", "..engine.internal.expression..", "..engine.internal.table..")) {
            forbid(general, "..internal.tiles..", "..internal.cube..", "..internal.psvn..");
        }
    }

    @Test
    void theExactCounterSharesNoCountingCodeWithTheSearch() {
        noClasses()
                .that()
                .resideInAPackage("..harness.internal.exact..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(\\w*Kernel|Expander|Split|ParallelSearch|TextbookSearch)")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLinePrintsExitsOrNeedsOptionalLibraries() {
        var others = noClasses().that().resideOutsideOfPackage("..harness.internal.cli..");
        others.should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.cli..", "picocli..", "me.tongfei..")
                .orShould()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void predictorsAndSweepsKnowNoReport() {
        for (String part : List.of("predict", "model", "exact", "sample", "sweep", "input")) {
            forbid("..harness.internal." + part + "..", "..internal.report..");
        }
    }

    @Test
    void rawMemoryIsTouchedInFewPlaces() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.idastar.store.internal")
                .and()
                .doNotHaveSimpleName("Unchecked")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.Unsafe(Api)?")
                .check(PRODUCT);
    }
}
