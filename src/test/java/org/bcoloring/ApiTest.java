package org.bcoloring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the library's API to a list. Other classes are public only because packages share them. */
class ApiTest {
    /** The types that stay compatible between releases, with those nested in them. */
    private static final List<String> API = List.of("graph.Graph", "graph.GraphBuilder", "graph.IntSet", "coloring.BColoring",
            "coloring.Checker", "coloring.Evidence", "coloring.Reason", "coloring.Refutation", "solve.Algorithm",
            "solve.BColoringAlgorithm", "solve.Bounds", "solve.Certificate", "solve.Decision", "solve.Solver", "solve.Spectrum",
            "io.Format", "io.GraphReader", "io.InputException", "io.NamedGraph", "io.ReadOptions", "io.result.CheckedResult",
            "io.result.ResultReader", "io.result.ResultWriter");
    private static final JavaClasses PRODUCT = new ClassFileImporter().importPath("target/classes");

    /** The name of a type as {@link #API} would have it. */
    private static String listed(JavaClass type) {
        return type.getName().replace("org.bcoloring.", "").replaceFirst("\\$.*", "");
    }

    private static Stream<JavaClass> publicTypes() {
        return PRODUCT.stream().filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
    }

    @Test
    void theApiIsPublicAndSolveHasNothingElse() {
        assertEquals(Set.copyOf(API), publicTypes().map(ApiTest::listed)
                .filter(name -> API.contains(name) || name.startsWith("solve.")).collect(Collectors.toSet()));
    }

    @Test
    void theApiExposesNoInternalTypeButInOneReleasedMethod() {
        assertEquals(List.of("org.bcoloring.graph.IntSet.any(org.bcoloring.contract.Choices)"),
                publicTypes().filter(type -> API.contains(listed(type))).flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> member.getAllInvolvedRawTypes().stream()
                                .anyMatch(type -> type.getName().startsWith("org.bcoloring.") && !API.contains(listed(type))))
                        .map(JavaMember::getFullName).toList());
    }

    @Test
    void theManualAndTheJavadocListTheApi() throws IOException {
        String manual = Files.readString(Path.of("docs/library.md"));
        String includes = Files.readString(Path.of("pom.xml")).split("</?sourceFileIncludes>")[1];
        List<String> documented = Pattern.compile("org/bcoloring/([\\w/]+)\\.java").matcher(includes).results()
                .map(match -> match.group(1).replace('/', '.')).toList();
        assertEquals(API.stream().filter(name -> !name.startsWith("solve.")).sorted().toList(),
                documented.stream().sorted().toList());
        documented.forEach(name -> assertTrue(manual.contains("`" + name.replaceFirst(".*\\.", "") + "`"), name));
    }
}
