package org.copula4j.tests.core;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.copula4j.api.Copula;
import org.copula4j.spi.Dependence;
import org.junit.jupiter.api.Test;

/** The dependency rules that the module declarations alone do not hold. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(
              "org.copula4j.api",
              "org.copula4j.spi",
              "org.copula4j.engine",
              "org.copula4j.plugins");

  @Test
  void apiStandsOnTheJdkAlone() {
    classes()
        .that()
        .resideInAnyPackage("org.copula4j.api", "org.copula4j.spi")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("java..", "org.jspecify..", "org.copula4j.api", "org.copula4j.spi")
        .check(CODE);
  }

  @Test
  void engineKnowsNoPlugin() {
    noClasses()
        .that()
        .resideInAPackage("org.copula4j.engine..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.copula4j.plugins..")
        .check(CODE);
  }

  @Test
  void numericsKnowNoCopula() {
    noClasses()
        .that()
        .resideInAPackage("org.copula4j.engine.numerics..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.copula4j.engine..")
                .and(resideOutsideOfPackage("..numerics.."))
                .or(assignableTo(Dependence.class))
                .or(assignableTo(Copula.class)))
        .check(CODE);
  }

  @Test
  void pluginsKnowNoEngine() {
    noClasses()
        .that()
        .resideInAPackage("org.copula4j.plugins..")
        .and()
        .resideOutsideOfPackage("..testkit..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.copula4j.engine..", "org.copula4j.kernels..")
        .check(CODE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.copula4j.(**)").should().beFreeOfCycles().check(CODE);
  }
}
