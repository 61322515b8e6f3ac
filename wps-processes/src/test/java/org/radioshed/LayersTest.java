package org.radioshed;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: process, input, scene, path, model, map and report, output. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.radioshed");

  @ParameterizedTest
  @CsvSource({
    "physics, ''",
    "scene, jts",
    "path, jts scene",
    "model, jts scene path physics",
    "map, jts scene path physics model",
    "report, jts scene path physics model map"
  })
  void theEngineUsesOnlyWhatLiesBelow(String layer, String allowed) {
    Stream<String> own =
        Arrays.stream((layer + " " + allowed).strip().split(" ", -1))
            .map(
                name ->
                    name.equals("jts")
                        ? "org.locationtech.jts.."
                        : "org.radioshed.internal." + name + "..");
    String[] packages =
        Stream.concat(
                own,
                Stream.of(
                    "java..",
                    "",
                    "org.jspecify..",
                    "org.apache.commons.numbers..",
                    "org.apache.commons.math3..",
                    "org.jtransforms..",
                    "org.visnow.jlargearrays.."))
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("..internal." + layer + "..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(CLASSES);
  }

  @Test
  void noPackagesDependOnEachOther() {
    slices().matching("org.radioshed.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void onlyTheFactoryIsOutsideInternal() {
    classes()
        .that()
        .resideOutsideOfPackage("org.radioshed.internal..")
        .should()
        .haveSimpleName("RadioshedProcessFactory")
        .check(CLASSES);
  }
}
