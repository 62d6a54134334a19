package org.bcoloring.coq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs Coq on a toy paper, to see that the step of {@code -Pproofs} fails when it should. */
class ProverIT {
    private static final String HELPER = "Lemma helper : True. Proof. exact I. Qed.";
    private static final String PAPER = """
            (** Definition 1.1. Größe. *)
            Record shape := { size : nat }.
            (** Lemma 1.2(a). First. *)
            Theorem first : True. Proof. exact helper. Qed.
            Ltac byFirst := exact first.
            Section Outer. Section Inner.
            Let kept : True. Proof. byFirst. Qed.
            Lemma between : True. Proof. exact kept. Qed.
            End Inner. End Outer.
            (** Theorem 1.3. Second. *)
            Theorem second s : size s = size s /\\ True. Proof. split. reflexivity. exact between. Qed.
            Section Other.
            Let kept := I.
            (** Lemma 1.4. Alone; byFirst is only a word here. *)
            Theorem third : True. Proof. exact kept. Qed.
            End Other.
            """;

    @TempDir
    Path root;

    private String run(String helper, boolean write) throws IOException, InterruptedException {
        Path coq = Files.createDirectories(root.resolve(CoqStatement.DIRECTORY));
        Files.writeString(coq.resolve("_CoqProject"), "-R . BColor\n");
        Files.writeString(coq.resolve("Toy.v"), helper + "\n" + PAPER);
        return new Prover(root).run(write);
    }

    @Test
    void theTableFollowsUsesThroughHelpersLetsTacticsAndFields() throws IOException, InterruptedException {
        assertTrue(assertThrows(IllegalStateException.class, () -> run(HELPER, false)).getMessage().contains("is stale"));
        assertTrue(run(HELPER, true).contains("all 3 numbered proofs"));
        assertEquals(Map.of("Definition 1.1", Set.of(), "Lemma 1.2", Set.of(), "Lemma 1.4", Set.of(),
                "Theorem 1.3", Set.of("Definition 1.1", "Lemma 1.2")), ProofTable.read(root).uses());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "Lemma helper : True. Admitted.                                   | helper : True",
        "Axiom helper : True.                                             | helper : True",
        "Unset Guard Checking. Fixpoint f (n : nat) : True := f n. Definition helper := f 0. | assumed to be guarded",
        "Lemma helper : True. Proof. exact 0. Qed.                        | File \"specs/coq/Toy.v\", line 1"})
    void aHoleUnderANumberedStatementFails(String helper, String words) {
        String message = assertThrows(IllegalStateException.class, () -> run(helper, true)).getMessage();
        assertTrue(message.contains(words), message);
    }
}
