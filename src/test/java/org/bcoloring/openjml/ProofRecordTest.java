package org.bcoloring.openjml;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofRecordTest {
    private static final String CODE = "src/main/java/a/Proved.java";
    private static final String SPECIFICATION = "specs/a/Proved.jml";
    private static final String CALLED = "src/main/java/a/Called.java";

    @TempDir
    Path root;

    private ProofRecord record;

    @BeforeEach
    void prove() throws IOException {
        write(ProofRecord.LIST, "# The kernel.\na.Proved.f\nassumed a.Called.g\n");
        write(CODE, "/** Old words. */\nclass Proved {\n  //+ESC@ assert x < 1;\n  String s = \"//\" + 1; // why\n}\n");
        write(SPECIFICATION, "/*+ESC@\n  // Old words.\n  ensures y; @*/");
        write(CALLED, "//@ ensures z;\n");
        record = new ProofRecord(root);
        Files.write(root.resolve(ProofRecord.RECORD), record.current());
    }

    private void write(String file, String text) throws IOException {
        Files.createDirectories(root.resolve(file).getParent());
        Files.writeString(root.resolve(file), text);
    }

    /** What is stale after one edit, which is then undone. */
    private Set<String> staleAfter(String file, String old, String replacement) throws IOException {
        String text = Files.readString(root.resolve(file));
        assertTrue(text.contains(old));
        write(file, text.replace(old, replacement));
        Set<String> stale = record.stale();
        write(file, text);
        return stale;
    }

    @Test
    void proseLayoutAndOtherFilesLeaveTheProofsStanding() throws IOException {
        write("src/main/java/a/Other.java", "class Other { }");
        assertEquals(Set.of(), staleAfter(CODE, "Old words", "New words"));
        assertEquals(Set.of(), staleAfter(CODE, "// why", "/* how */"));
        assertEquals(Set.of(), staleAfter(CODE, "\n", "\r\n  "));
        assertEquals(Set.of(), staleAfter(SPECIFICATION, "Old words", "New words"));
        assertEquals(Set.of(), staleAfter(ProofRecord.LIST, "The kernel", "The core"));
        assertEquals(List.of("a.Proved.f"), record.methods());
    }

    @Test
    void codeContractsAndTheListMakeThemStale() throws IOException {
        assertEquals(Set.of(CODE), staleAfter(CODE, "+ 1;", "+ 2;"));
        assertEquals(Set.of(CODE), staleAfter(CODE, "x < 1", "x < 2"));
        assertEquals(Set.of(CODE), staleAfter(CODE, "1;\n  String", "1;  String"));
        assertEquals(Set.of(SPECIFICATION), staleAfter(SPECIFICATION, "ensures y", "ensures true"));
        assertEquals(Set.of(CALLED), staleAfter(CALLED, "z", "false"));
        assertEquals(Set.of(ProofRecord.LIST), staleAfter(ProofRecord.LIST, "Proved.f", "Proved.h"));
        Files.delete(root.resolve(SPECIFICATION));
        write("specs/assumed/a/Other.jml", "//@ ensures false;");
        assertEquals(Set.of(SPECIFICATION, "specs/assumed/a/Other.jml"), record.stale());
    }

    @Test
    void onlyAStrictBuildFails() throws IOException {
        assertDoesNotThrow(() -> ProofRecord.main(new String[] {root.toString(), "true"}));
        write(CALLED, "");
        assertDoesNotThrow(() -> ProofRecord.main(new String[] {root.toString(), "false"}));
        assertTrue(assertThrows(Failure.class, () -> ProofRecord.main(new String[] {root.toString(), "true"}))
                .getMessage().contains(CALLED));
    }
}
