package org.bcoloring.coq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs Coq on a toy's contracts, to see that one counts as proved only while a bridge proves its very text. */
class BridgeIT {
    @TempDir
    Path root;

    @Test
    void aContractLosesItsStatusWithTheBridgeOfAMeaningThatItUses() throws IOException, InterruptedException {
        ToyProject toy = ToyProject.at(root);
        assertTrue(new Prover(root).run(true).endsWith("Contracts proved: 2 of 2."));
        assertEquals(Set.of("Toy_isBig", "Toy_grows"), ContractTable.read(root).proved());
        toy.replace(ToyProject.BRIDGES, "Toy_isBig_proved", "somethingElse");
        assertTrue(assertThrows(IllegalStateException.class, () -> new Prover(root).run(false)).getMessage().contains("stale"));
        assertTrue(new Prover(root).run(true).endsWith("Contracts proved: 0 of 2."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        ToyProject.JAVA + " | n >= 5 | n >= 4 | ToyBridges.v",
        ToyProject.BRIDGES + " | intro n; unfold isBig; lia. Qed. | Admitted. | rests on an axiom",
        ToyProject.BRIDGES + " | proved : Toy_isBig_contract. | proved : forall n, n >= 5 -> isBig n. | while it is expected"})
    void aFalseContractAHoleAndAnotherClaimFail(String file, String from, String to, String words) throws IOException {
        ToyProject.at(root).replace(file, from, to);
        String message = assertThrows(IllegalStateException.class, () -> new Prover(root).run(true)).getMessage();
        assertTrue(message.replaceAll("\\s+", " ").contains(words), message);
    }
}
