package org.bcoloring.coq;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.bcoloring.weaver.CoqWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the translation to Coq does and refuses. None of it needs Coq. */
class TranslationTest {
    @TempDir
    Path root;

    @Test
    void aLemmaIsRequiresImpliesEnsuresWithItsModelMethodsTranslated() throws IOException {
        ToyProject.at(root);
        String coq = CoqWriter.translate(root).files().get("contracts/CoclusterContracts.v").replaceAll("[\\s()]+", " ");
        assertTrue(coq.contains("Definition Toy_isLarge := Eval plain in fun n : Z => Z.ge n 5%Z : Prop"), coq);
        assertTrue(coq.contains("forall n : Z , Toy_isLarge n -> Toy_isBig_meaning Math_max n 0%Z /\\ "
                + "forall i : Z, Z.le 0%Z i -> Z.lt i 4%Z -> Z.lt i n"), coq);
    }

    @Test
    void aChangedModelMethodTakesTheStatusFromTheContractsThatUseIt() throws IOException {
        ToyProject toy = ToyProject.at(root);
        toy.write(ContractTable.FILE, ContractTable.render(CoqWriter.translate(root).translations(), Bridge.readAll(root)));
        assertEquals(Set.of("Toy_isBig", "Toy_grows"), ContractTable.read(root).proved());
        toy.replace(ToyProject.JAVA, "n >= 5", "n >= 6");
        assertEquals(Set.of("Toy_isBig"), ContractTable.read(root).proved());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "isLarge(n);       | isLarge(n / 2);              | has no translation to Coq",
        "isLarge(n);       | isLarge(\\old(n));           | exactly one method \\old",
        "isLarge(n);       | isLarge(counted(n));         | Toy_counted is called by a contract",
        "Math.max          | Math.floorMod                | the dictionary has no Math.floorMod",
        "n + n >= 10       | isBig(n)                     | may not rest on itself",
        "Choices choices   | IntSet D                     | must say where 'D' belongs",
        "Choices choices   | Thing thing                  | no reading of Thing",
        "Lemma 3.3         | Definition 3.3               | needs a meaning"})
    void whatItDoesNotKnowFailsWithItsPlace(String from, String to, String words) throws IOException {
        ToyProject.at(root).replace(ToyProject.JAVA, from, to);
        String message = assertThrows(RuntimeException.class, () -> CoqWriter.translate(root)).getMessage();
        assertTrue(message.startsWith(ToyProject.JAVA + ":") && message.contains(words), message);
    }
}
