package org.bcoloring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of("contract", "graph", "coloring", "preliminaries", "cocluster",
            "feedbackedge", "generate", "search", "solve", "io", "audit", "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    private static String[] packages(int from, int to) {
        return LAYERS.subList(from, to).stream().map(name -> "org.bcoloring." + name + "..").toArray(String[]::new);
    }

    @Test
    void everyClassIsInALayer() {
        classes().should().resideInAnyPackage(packages(0, LAYERS.size())).check(PRODUCT);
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
