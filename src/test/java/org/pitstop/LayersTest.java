package org.pitstop;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Holds the packages to their layers. */
class LayersTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.pitstop");
    private static final Set<String> CORE =
            Set.of("model", "document", "solver", "analysis", "lifedata", "io", "report");
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "", Set.of("cli", "ui"),
            "model", Set.of(),
            "document", Set.of("model"),
            "solver", Set.of("model"),
            "analysis", Set.of("model", "solver"),
            "lifedata", Set.of("model"),
            "io", Set.of("model", "document", "lifedata"),
            "report", CORE,
            "cli", CORE,
            "ui", CORE);

    @Test
    void eachLayerUsesOnlyThoseThatItMay() {
        assertThat(CLASSES.stream().map(LayersTest::layer)).isSubsetOf(MAY_USE.keySet());
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("org.pitstop"))
                        .filter(use -> !layer(use.getTargetClass()).equals(layer(use.getOriginClass())))
                        .filter(use -> !MAY_USE.get(layer(use.getOriginClass())).contains(layer(use.getTargetClass()))))
                .isEmpty();
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.pitstop.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
                .check(CLASSES);
    }

    @Test
    void viewModelsHaveNoSceneGraph() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "belong to the scene graph",
                        (JavaClass type) -> type.getPackageName().matches("javafx\\.(scene|stage).*")
                                || type.isAssignableTo("javafx.scene.Node")))
                .check(CLASSES);
    }

    @Test
    void orToolsStaysInOneSubpackageOfTheSolver() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getDirectDependenciesFromSelf().stream()
                                .anyMatch(use ->
                                        use.getTargetClass().getPackageName().startsWith("com.google.ortools")))
                        .map(JavaClass::getPackageName)
                        .distinct())
                .hasSizeLessThanOrEqualTo(1)
                .allMatch(name -> name.startsWith("org.pitstop.solver."));
    }

    @Test
    void thePartsOfTheWindowFormNoCycle() {
        slices().matching("org.pitstop.ui.(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void thePartsOfTheReportFormNoCycle() {
        slices().matching("org.pitstop.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES.that(resideInAPackage("org.pitstop.report..")));
    }

    @Test
    void eachStepOfAutoUsesOnlyThoseBeforeIt() {
        List<String> order = List.of(
                "support",
                "packing",
                "decomposition",
                "node",
                "relaxation",
                "labeling",
                "primal",
                "search",
                "timed",
                "");
        Function<JavaClass, Integer> rank =
                type -> order.indexOf(type.getPackageName().replaceFirst("^org\\.pitstop\\.solver\\.auto\\.?", ""));
        JavaClasses auto = CLASSES.that(resideInAPackage("org.pitstop.solver.auto.."));
        assertThat(auto.stream().map(rank)).isNotEmpty().doesNotContain(-1);
        assertThat(auto.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> rank.apply(use.getTargetClass()) > rank.apply(use.getOriginClass())))
                .isEmpty();
    }

    @Test
    void noClassNameStandsTwiceInTheSolver() {
        assertThat(CLASSES.that(resideInAPackage("org.pitstop.solver..")).stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    private static String layer(JavaClass type) {
        return type.getPackageName().replaceFirst("^org\\.pitstop\\.?(\\w*).*", "$1");
    }
}
