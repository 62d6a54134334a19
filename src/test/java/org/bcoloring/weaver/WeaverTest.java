package org.bcoloring.weaver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import javax.tools.ToolProvider;
import org.bcoloring.contract.Call;
import org.bcoloring.contract.ContractListener;
import org.bcoloring.contract.ContractViolation;
import org.bcoloring.contract.Contracts;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plants a violation of each kind of clause and sees it caught. */
class WeaverTest {
    private static final String PLANTED = """
            package planted;
            import org.bcoloring.contract.Statement;
            //@ model import java.util.List;
            public final class Planted implements java.util.function.ToIntBiFunction<String, Integer> {
                private int count;
                //@ private invariant count < 5;
                public Planted() { }
                //@ requires start > 0;
                //@ ensures count != 2;
                Planted(int start) { this(); count = start; }
                void add(int x) { count += x; }
                //@ requires x > 0;
                /*+ESC@ requires false; @*/ static int positive(int x) { return x; }
                //@ ensures \\result >= 0;
                static int identity(int x) { return x; }
                //@ ensures count == \\old(count) + 1;
                private int step(int x) { count += x; return x; }
                static int asserting(int x) {
                    //@ assert x != 1;
                    return x;
                }
                static int looping(int x) {
                    //@ loop_invariant i < 3;
                    for (int i = 0; i < x; i++) { }
                    return x;
                }
                //@ ensures x > 1 ==> (\\forall int i; 0 < i && i <= x && i != 2; i < 3);
                @Statement(value = "Lemma 0.1", summary = "Planted.")
                static int all(int x) { return x; }
                //@ ensures (\\exists int i; List.of(1, 2).contains(i); i == x);
                static int some(int x) { return x; }
                //@ ensures (\\num_of int i; 0 <= i && i < x; isEven(i)) == (\\sum int i; 1 <= i && i < 3 && i > 1; i);
                static int many(int x) { return x; }
                //@ private static pure model boolean isEven(int i) { return i > 0 ==> i % 2 == 0; }
                //@ ensures x > 0 <==> x > 5 ==> x > 9;
                static int same(int x) { return x; }
                //@ ensures 1 / x == 1;
                static int undefined(int x) { return x; }
                static int lemma(int x) {
                    //@ set positive(x);
                    return x;
                }
                public int applyAsInt(String name, Integer x) {
                    return switch (name) {
                        case "invariant" -> { new Planted().add(x); yield x; }
                        case "new" -> new Planted(x).count;
                        case "requires" -> positive(x);
                        case "ensures" -> identity(x);
                        case "old" -> new Planted().step(x);
                        case "assert" -> asserting(x);
                        case "loop" -> looping(x);
                        case "forall" -> all(x);
                        case "exists" -> some(x);
                        case "num_of" -> many(x);
                        case "iff" -> same(x);
                        case "undefined" -> undefined(x);
                        case "set" -> lemma(x);
                        default -> specified(x);
                    };
                }
                static int specified(int x) { return Specified.twice(x) / 2; }
            }
            """;
    private static final String SPECIFIED = """
            package planted;
            final class Specified { static int twice(int x) { return 2 * x; } }
            """;
    private static final String SPECIFICATION = """
            package planted;
            final class Specified {
                /*@ requires x < 9;
                  @ ensures \\result > x; @*/
                static int twice(int x);
            }
            """;

    private static ToIntBiFunction<String, Integer> planted;

    @BeforeAll
    @SuppressWarnings("unchecked")
    static void weaveAndCompile(@TempDir Path root) throws Exception {
        write(root, "src/main/java/planted/Planted.java", PLANTED);
        write(root, "src/main/java/planted/Specified.java", SPECIFIED);
        write(root, "specs/planted/Specified.jml", SPECIFICATION);
        Weaver.weave(root, root.resolve("woven"));
        Path woven = root.resolve("woven/java/planted");
        assertEquals(PLANTED.lines().count(), Files.readAllLines(woven.resolve("Planted.java")).size());
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-cp", "target/classes",
                "-d", root.toString(), woven + "/Planted.java", woven + "/Specified.java"));
        ClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, WeaverTest.class.getClassLoader());
        planted = (ToIntBiFunction<String, Integer>) loader.loadClass("planted.Planted").getConstructor().newInstance();
    }

    private static void write(Path root, String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
    }

    @ParameterizedTest
    @CsvSource({"invariant, 4, 5, invariant, 6", "new, 1, 0, requires, 8", "new, 1, 2, ensures, 9",
        "new, 4, 5, invariant, 6", "requires, 1, 0, requires, 12", "ensures, 0, -1, ensures, 14",
        "old, 1, 2, ensures, 16", "assert, 0, 1, assert, 19", "loop, 2, 3, loop_invariant, 23",
        "forall, 2, 3, ensures, 27", "exists, 2, 3, ensures, 30", "num_of, 4, 5, ensures, 32",
        "num_of, 3, 2, ensures, 32", "iff, 10, 6, ensures, 35", "iff, 1, 0, ensures, 35",
        "undefined, 1, 0, ensures, 37", "set, 1, 0, requires, 12", "specs, 8, 9, requires, 3", "specs, 1, 0, ensures, 4"})
    void catchesThePlantedViolationOnlyWithChecksOn(String name, int good, int bad, String kind, int line) {
        assertEquals(good, planted.applyAsInt(name, good));
        ContractViolation violation = assertThrows(ContractViolation.class, () -> planted.applyAsInt(name, bad));
        assertEquals(kind, violation.clause().kind());
        assertEquals(line, violation.clause().line());
        assertTrue(Contracts.on());
        assertEquals(bad, Contracts.unchecked(() -> planted.applyAsInt(name, bad)));
    }

    @Test
    void aViolationNamesStatementClauseLineAndValues() {
        ContractViolation violation = assertThrows(ContractViolation.class, () -> planted.applyAsInt("forall", 4));
        assertEquals("""
                Lemma 0.1 violated at src/main/java/planted/Planted.java:27
                  ensures x > 1 ==> (\\forall int i; 0 < i && i <= x && i != 2; i < 3)
                  x = 4
                  \\result = 4
                  i = 3""", violation.getMessage());
        assertInstanceOf(ArithmeticException.class,
                assertThrows(ContractViolation.class, () -> planted.applyAsInt("undefined", 0)).getCause());
    }

    @Test
    void aListenerLearnsWhetherTheHypothesisWasTrue() {
        List<Object> heard = new ArrayList<>();
        ContractListener listener = new ContractListener() {
            @Override
            public void returned(Call call, Object result, boolean concluded) {
                assertFalse(Contracts.on());
                heard.add(List.of(call, result, concluded));
            }
        };
        Contracts.checked(listener, () -> planted.applyAsInt("forall", 1) + planted.applyAsInt("forall", 2));
        assertEquals(List.of(List.of(new Call(List.of("Lemma 0.1"), "Planted.all", Map.of("x", 1)), 1, false),
                List.of(new Call(List.of("Lemma 0.1"), "Planted.all", Map.of("x", 2)), 2, true)), heard);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            //@ signals (Exception e) true;                          # unsupported JML 'signals'
            //@ also requires x > 0;                                 # unsupported JML 'also'
            //@ requires x > 0                                       # needs an expression
            //@ requires (x > 0;                                     # needs an expression
            //@ requires x > > 0;                                    # illegal start
            //@ requires x++ > 0;                                    # '++' is not supported
            //@ requires \\result > 0;                               # '\\result' is not supported
            //@ requires \\old(x) > 0;                               # only in the ensures
            //@ ensures \\fresh(x);                                  # '\\fresh' is not supported
            //@ ensures (\\forall int i; i > 0; true);               # the range must start
            //@ ensures (\\forall int i; 0 < i && i < x || b; true); # the range must start
            //@ ensures (\\forall int i; !s.contains(i); true);      # the range must start
            //@ ensures (\\forall int i, j; 0 < i && i < j; true);   # with one variable
            //@ ensures (\\exists int i; 0 < i && i < x; \\old(i));  # of a quantified variable
            //@ ensures x > 0 ==> ;                                  # an expression is missing
            //@ assert x > 0;                                        # not supported in this place
            //@ static invariant true;                               # not supported in this place
            //@ invariant true;                                      # explicit constructor
            //@ model int field;                                     # only model imports
            // @ requires x > 0;                                     # must start with //@
            //-ESC@ requires x > 0;                                  # must start with //@
            void g() { if (true) /*@ assert false; @*/ return; }     # directly inside braces
            void g() { /*@ loop_invariant true; @*/ return; }        # must precede
            /*@ ensures true; @*/ A() { return; }                    # must not return early
            /*@ ensures true; @*/ abstract void g();                 # needs a method with a body
            """)
    void refusesWhatItCannotCheck(String line, String cause) {
        Source source = Source.parse("A.java", "class A {\n" + line + "\nint f(int x) { return x; } }");
        String message = assertThrows(JmlError.class,
                () -> FileWeaver.weave(source, Optional.empty(), new Index())).getMessage();
        assertTrue(message.startsWith("A.java:2: ") && message.contains(cause), message);
    }

    @Test
    void refusesASpecificationThatMatchesNoCode(@TempDir Path root) throws IOException {
        write(root, "specs/planted/Specified.jml", SPECIFICATION);
        assertEquals("specs/planted/Specified.jml:1: there is no class for this specification",
                assertThrows(JmlError.class, () -> Weaver.weave(root, root)).getMessage());
        write(root, "src/main/java/planted/Specified.java", SPECIFIED.replace("twice", "doubled"));
        assertTrue(assertThrows(JmlError.class, () -> Weaver.weave(root, root)).getMessage().contains(".jml:5: "));
        write(root, "src/main/java/planted/Specified.java", SPECIFIED.replace("static", "/*@ ensures true; @*/ static"));
        assertTrue(assertThrows(JmlError.class, () -> Weaver.weave(root, root)).getMessage().contains("is hidden by"));
    }
}
