package org.lobsterpot.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  private static final List<String> LAYERS =
      List.of(
          "model",
          "grid",
          "solve",
          "automaton",
          "space",
          "format",
          "store",
          "job",
          "analysis",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.lobsterpot");

  private static String[] packages(List<String> layers) {
    return layers.stream()
        .map(layer -> "org.lobsterpot.internal." + layer + "..")
        .toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyJobAndAnalysisUseSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages(List.of("job", "analysis")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void theSolversNeedOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(LAYERS.subList(0, LAYERS.indexOf("format"))))
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("java..", "org.lobsterpot..", "org.jspecify..")
        .check(PRODUCT);
  }
}
