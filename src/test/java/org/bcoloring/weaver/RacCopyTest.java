package org.bcoloring.weaver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RacCopyTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            a && b || c ==> d                          # a && b || c ==> d
            (\\forall int v; f().contains(v); a)       # (\\forall int v; Rac.domain(f()).contains(v); a)
            (\\forall int v; 0 < v && v < n && a; b)   # (\\forall int v; 0 < v && v < n; ((a) ==> (b)))
            (\\exists int v; 0 < v && v < n && a; b)   # (\\exists int v; 0 < v && v < n; !((a) ==> !(b)))
            (\\sum int v; 0 < v && v < n && a; v)      # (\\sum int v; 0 < v && v < n; (a ? (v) : 0))
            (\\num_of int v; 0 < v && v < n; a || b)   # (\\num_of int v; 0 < v && v < n; (!(a) ==> (b)))
            (\\forall T v; 0<v && v<n; a && b || c)    # (\\forall T v; 0<v && v<n; (!(!((a) ==> !(b))) ==> (c)))
            (\\forall T v; 0<v && v<n; a <==> b ==> c) # (\\forall T v; 0<v && v<n; ((a) <==> (((b) ==> (c)))))
            """)
    void restatesAnExpression(String written, String restated) {
        List<Token> tokens = JmlComment.in(Source.parse("A.java", "//@ " + written)).get(0).tokens();
        assertEquals(restated.replace(" ", ""),
                RacExpression.of(tokens).replace(" ", "").replace(RacExpression.SUPPORT, "Rac"));
    }

    @Test
    void keepsEveryClauseOnItsLineAndLeavesOutFilesWithNothingToRun(@TempDir Path root) throws IOException {
        String path = "src/main/java/A.java";
        Weaver.write(root.resolve("src/main/java/B.java"), "class B { /*@ pure @*/ void f() { } }");
        Weaver.write(root.resolve(path), """
                class A {
                    //@ invariant size()
                    //@     > 0;
                    A() { }
                    //@ ensures \\result < 9;
                    /*@ pure @*/ int size() { return 1; }
                }
                """);
        Path copy = root.resolve("copy");
        assertEquals(List.of(path + ":2", path + ":5"), RacCopy.write(root, copy).stream().sorted().toList());
        List<String> lines = Files.readAllLines(copy.resolve(path));
        assertEquals(7, lines.size());
        assertTrue(lines.get(1).contains("= size () > 0;"), lines.get(1));
        assertTrue(lines.get(3).matches(".*ensures .*invariant\\$.* A\\(\\) \\{ }"), lines.get(3));
        assertTrue(lines.get(4).contains("close(\\result < 9)"), lines.get(4));
        assertFalse(lines.get(5).contains("invariant"), lines.get(5));
        assertFalse(Files.exists(copy.resolve("src/main/java/B.java")));
    }
}
