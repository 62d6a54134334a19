package org.bcoloring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of("contract", "graph", "coloring", "preliminaries", "cocluster",
            "feedbackedge", "generate", "search", "solve", "io", "drawing", "audit", "lemma", "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    private static String[] packages(int from, int to) {
        return LAYERS.subList(from, to).stream().map(name -> "org.bcoloring." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(PRODUCT);
    }

    @Test
    void everyClassHasANameOfItsOwn() {
        Set<String> seen = new HashSet<>();
        assertEquals(List.of(), PRODUCT.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info") && !seen.add(name)).toList());
    }

    @Test
    void importsPointUpOnly() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses().that().resideInAnyPackage(packages(0, i))
                    .should().dependOnClassesThat().resideInAnyPackage(packages(i, LAYERS.size())).check(PRODUCT);
        }
    }

    @Test
    void thePaperKnowsNothingOfFilesSatOrTheTerminal() {
        String[] paper = packages(0, LAYERS.indexOf("generate"));
        noClasses().that().resideInAnyPackage(paper).should().dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio..", "org.sat4j..", "picocli..", "com.fasterxml..")
                .check(PRODUCT);
    }
}
