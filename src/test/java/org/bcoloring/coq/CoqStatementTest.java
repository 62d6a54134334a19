package org.bcoloring.coq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class CoqStatementTest {
    private static final String FILE = "specs/coq/toy/Toy.v";

    @Test
    void aNumberedCommentMarksTheDeclarationBelowIt() {
        List<CoqStatement> found = CoqStatement.parse(FILE, """
                (* Lemma 1.1. Not a doc comment. *)
                Lemma helper : True.
                (** Lemma 1.2(a). It holds,
                    always. *)
                Theorem holds' x : (* Really. (* Yes. *) *)
                  x.1 = x.1.
                Proof. by []. Qed.
                (** Algorithm 1. A run. *)
                Inductive run := Stop.""");
        assertEquals(List.of(
                new CoqStatement("Lemma 1.2(a)", "Theorem", "holds'", FILE, 5, "It holds, always.",
                        "Theorem holds' x : (* Really. (* Yes. *) *)\n  x.1 = x.1."),
                new CoqStatement("Algorithm 1", "Inductive", "run", FILE, 9, "A run.", "Inductive run := Stop.")), found);
        assertEquals(List.of(true, false), found.stream().map(CoqStatement::isProof).toList());
        assertEquals("BColor.toy.Toy.holds'", found.get(0).qualifiedName());
        assertEquals("Lemma 1.2", found.get(0).statement());
    }

    @Test
    void aNumberedCommentOverAnythingElseIsAnError() {
        for (String source : List.of("(** Lemma 1.2. Text. *)\nHypothesis h : False.",
                "(** Lemma 1.2 says *)\nLemma a : True.")) {
            String message = assertThrows(IllegalStateException.class, () -> CoqStatement.parse(FILE, source)).getMessage();
            assertTrue(message.startsWith(FILE + ":2: a comment that opens with Lemma 1.2"), message);
        }
    }
}
