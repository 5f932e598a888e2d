package org.trophic.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrowsTest {
  @Test
  void everyClassFollowsTheArrows() {
    // A package in two modules fails here, as a duplicate key.
    Map<String, SourceModule> owners =
        SourceModule.all().stream()
            .flatMap(module -> module.packages().stream().map(name -> Map.entry(name, module)))
            // The repackaged Rings has two classes of ours in its packages.
            .filter(entry -> entry.getKey().startsWith("org.trophic."))
            .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    String tests = getClass().getProtectionDomain().getCodeSource().getLocation().getPath();

    JavaClasses product =
        new ClassFileImporter()
            .withImportOption(location -> !location.contains(tests))
            .importPackages("org.trophic");

    assertThat(product.stream().map(JavaClass::getPackageName)).containsAll(owners.keySet());
    classes().should(followTheArrows(owners)).check(product);
    slices().matching("org.trophic.orbits.(**)").should().beFreeOfCycles().check(product);
    slices().matching("org.trophic.engines.(**)").should().beFreeOfCycles().check(product);
  }

  @ParameterizedTest
  @CsvSource({
    "analyzers/orbit, analyzers/lyapunov",
    "core/jobs, analyzers/orbit",
    "engines/flows, solvers/rk4",
    "core/orbits, engines/maps",
    "analyzers/portrait, engines/flows",
    "analyzers/continuation, engines/cycles",
    "core/language, models/ricker",
    "core/api, core/kernel",
    "hosts/cli, workbench/plots",
    "workbench/plots, analyzers/orbit"
  })
  void anArrowTheWrongWayIsRefused(String from, String to) {
    assertThat(Arrows.objection(module(from), module(to))).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "core/api, jdk.incubator.vector.DoubleVector",
    "core/api, org.jfree.chart.JFreeChart",
    "core/api, org.apache.commons.math3.complex.Complex",
    "core/api, java.awt.Color",
    "core/numerics, jdk.incubator.vector.DoubleVector",
    "analyzers/orbit, java.awt.Color",
    "analyzers/formulas, cc.redberry.rings.Rings",
    "views/chart, org.openide.windows.TopComponent"
  })
  void aLibraryOutOfPlaceIsRefused(String from, String target) {
    assertThat(Arrows.objection(module(from), "org.trophic.any", target)).isPresent();
  }

  private static SourceModule module(String path) {
    String[] parts = path.split("/");
    return new SourceModule(parts[0], parts[1]);
  }

  private static ArchCondition<JavaClass> followTheArrows(Map<String, SourceModule> owners) {
    return new ArchCondition<>("follow the arrows") {
      @Override
      public void check(JavaClass origin, ConditionEvents events) {
        for (Dependency use : origin.getDirectDependenciesFromSelf()) {
          objection(use, owners)
              .map(why -> SimpleConditionEvent.violated(use, why + ": " + use.getDescription()))
              .ifPresent(events::add);
        }
      }
    };
  }

  private static Optional<String> objection(Dependency use, Map<String, SourceModule> owners) {
    String fromPackage = use.getOriginClass().getPackageName();
    SourceModule from = owners.get(fromPackage);
    JavaClass target = use.getTargetClass().getBaseComponentType();
    if (from == null || target.isPrimitive()) {
      return Optional.empty();
    }
    SourceModule to = owners.get(target.getPackageName());
    return to == null
        ? Arrows.objection(from, fromPackage, target.getName())
        : Arrows.objection(from, to);
  }
}
